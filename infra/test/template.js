import { SERVICE_NAMES } from "../src/presets.ts";

/** Stands for every value that Secrets Manager generates. */
export const RANDOM = "q7Lm2XbV9tRz4KpW8nYc3HdJ6fGs5AeU1oTi0NxB";

/** Reads a synthesised template. A resource is its properties, with its `id`. */
export class Template {
  constructor(assembly) {
    this.assembly = assembly;
    this.artifact = assembly.getStackByName("Tickwell");
    this.resources = this.artifact.template.Resources;
  }

  all(type, prefix = "") {
    return Object.entries(this.resources)
      .filter(([id, { Type }]) => Type === `AWS::${type}` && id.startsWith(prefix))
      .map(([id, { Properties }]) => ({ id, ...Properties }));
  }

  one(type, prefix) {
    const found = this.all(type, prefix);
    if (found.length !== 1) throw new Error(`There are ${found.length} of ${type} ${prefix}`);
    return found[0];
  }

  at(reference) {
    return { id: idOf(reference), ...this.resources[idOf(reference)].Properties };
  }

  container(name) {
    return this.one("ECS::TaskDefinition", name).ContainerDefinitions[0];
  }

  /** A value much as CloudFormation would fill it in. */
  text(value) {
    if (typeof value === "string") return value;
    if (value["Fn::Join"]) return value["Fn::Join"][1].map((part) => this.text(part)).join(value["Fn::Join"][0]);
    const id = idOf(value);
    const type = this.resources[id]?.Type;
    if (type === "AWS::SQS::Queue" && value.Ref) return `https://sqs.invalid/1/${id}`;
    return type === "AWS::SecretsManager::Secret" ? `arn:aws:secretsmanager:eu-west-1:1:secret:${id}` : `${id}.invalid`;
  }

  /** What a secret holds at first, found by its ARN, which may end in a JSON key. */
  secret(arn) {
    const [id, key] = arn.split(":").slice(6);
    const { SecretString, GenerateSecretString: made } = this.resources[id].Properties;
    const fill = (value) => this.text(value).replace(/{{resolve:.*?}}/, RANDOM);
    if (SecretString) return fill(SecretString);
    if (!made.GenerateStringKey) return RANDOM;
    const object = { ...JSON.parse(fill(made.SecretStringTemplate)), [made.GenerateStringKey]: RANDOM };
    return key ? object[key] : JSON.stringify(object);
  }

  /** Each task's and each Lambda's variables: those in the clear, and all that it ends up with. */
  processes() {
    const tasks = [...SERVICE_NAMES, "Operator"].map((name) => {
      const { Environment, Secrets } = this.container(name);
      const injected = Secrets.map(({ Name, ValueFrom }) => [Name, this.secret(this.text(ValueFrom))]);
      return [name, Environment.map(({ Name, Value }) => [Name, Value]), injected];
    });
    const lambdas = this.all("Lambda::Function").map((f) => [f.id, Object.entries(f.Environment.Variables), []]);
    return [...tasks, ...lambdas].map(([name, variables, injected]) => {
      const plain = Object.fromEntries(variables.map(([key, value]) => [key, this.text(value)]));
      const stored = plain.SECRETS_ID ? JSON.parse(this.secret(plain.SECRETS_ID)) : {};
      return { name, plain, stored, full: { ...stored, ...plain, ...Object.fromEntries(injected) } };
    });
  }

  /** The target group that the ALB picks for a path. */
  route(path) {
    const matches = (pattern) => new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(path);
    const rule = this.all("ElasticLoadBalancingV2::ListenerRule")
      .sort((a, b) => a.Priority - b.Priority)
      .find(({ Conditions }) => Conditions[0].PathPatternConfig.Values.some(matches));
    const [action] = rule?.Actions ?? this.one("ElasticLoadBalancingV2::Listener", "WebBalancerHttps").DefaultActions;
    return idOf(action.TargetGroupArn);
  }

  groupsOf(name) {
    return this.one("ECS::Service", name).LoadBalancers.map(({ TargetGroupArn }) => this.at(TargetGroupArn));
  }

  /** Every firewall rule, whether it stands in its group or alone. */
  ingress() {
    const inline = this.all("EC2::SecurityGroup").flatMap(({ id, SecurityGroupIngress = [] }) =>
      SecurityGroupIngress.map((rule) => ({ ...rule, GroupId: { Ref: id } })),
    );
    return [...inline, ...this.all("EC2::SecurityGroupIngress")].map((rule) => ({
      to: idOf(rule.GroupId),
      from: rule.CidrIp ?? idOf(rule.SourceSecurityGroupId),
      port: `${rule.FromPort}/${rule.IpProtocol}`,
    }));
  }

  alarmMetrics() {
    return this.all("CloudWatch::Alarm").flatMap(
      (alarm) => alarm.Metrics?.flatMap(({ MetricStat }) => MetricStat?.Metric ?? []) ?? [alarm],
    );
  }
}

export const idOf = (reference) => reference.Ref ?? reference["Fn::GetAtt"][0];
