#!/usr/bin/env bash
# Opens a shell inside the deployment, where `tickwell` has every setting. Needs the AWS CLI and its Session Manager plugin.
set -euo pipefail

output() {
  aws cloudformation describe-stacks --stack-name Tickwell --output text \
    --query "Stacks[0].Outputs[?OutputKey=='$1'].OutputValue"
}
cluster=$(output ClusterName)
definition=$(output OperatorTask)
network=$(output OperatorNetwork)

task=$(aws ecs run-task --cluster "$cluster" --task-definition "$definition" --network-configuration "$network" \
  --launch-type FARGATE --enable-execute-command --output text --query 'tasks[0].taskArn || failures[0].reason')
[[ $task == arn:* ]] || { echo "ECS did not start the task: $task" >&2; exit 1; }
trap 'aws ecs stop-task --cluster "$cluster" --task "$task" >/dev/null' EXIT

echo "Starting a task, which takes about a minute. It ends when you leave, or after an hour." >&2
# The agent that takes the connection starts a little after its task.
for _ in {1..100}; do
  state=$(aws ecs describe-tasks --cluster "$cluster" --tasks "$task" --output text \
    --query 'tasks[0].stoppedReason || tasks[0].containers[0].managedAgents[0].lastStatus')
  case $state in
    RUNNING)
      aws ecs execute-command --cluster "$cluster" --task "$task" --container tickwell --interactive --command bash
      exit ;;
    PENDING | None) sleep 3 ;;
    *) echo "The task stopped: $state" >&2; exit 1 ;;
  esac
done
echo "The task was not ready after five minutes." >&2
exit 1
