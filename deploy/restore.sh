#!/bin/sh
# Puts the backup given in the place of the database, which is kept under another name.
set -eu
file=${1:?Name the backup to restore.}
if [ ! -f "$file" ]; then
  echo "There is no file $file." >&2
  exit 1
fi
exec 3<"$file" </dev/null
cd "$(dirname "$0")/.."
stamp=$(date -u +%Y%m%d_%H%M%S)
postgres() { docker compose exec -T postgres "$@"; }

# Beside the database in use, so that a damaged file changes nothing.
docker compose up --detach --wait --no-recreate postgres valkey
postgres createdb --template=template0 "restored_$stamp"
if ! postgres pg_restore --dbname="restored_$stamp" --no-owner --no-privileges --single-transaction <&3; then
  postgres dropdb "restored_$stamp"
  echo "$file could not be restored. Nothing was changed." >&2
  exit 1
fi
# A dump has no statistics for the planner.
postgres psql --quiet --dbname="restored_$stamp" --command=ANALYZE

# A running node would remember keys that the backup lacks.
docker compose stop lpo lrs webhook console writer
if ! postgres psql --quiet --dbname=postgres --set=ON_ERROR_STOP=1 --single-transaction \
  --command="ALTER DATABASE tickwell RENAME TO replaced_$stamp" \
  --command="ALTER DATABASE restored_$stamp RENAME TO tickwell"; then
  docker compose up --detach
  postgres dropdb "restored_$stamp"
  echo "The database could not be replaced, as when a psql is open on it. Nothing was changed." >&2
  exit 1
fi
# Its quota counters include use that the backup lacks. Nodes rebuild them from Postgres.
docker compose exec -T valkey valkey-cli FLUSHALL >/dev/null
docker compose up --detach
echo "Restored. The database from before is kept as replaced_$stamp."
