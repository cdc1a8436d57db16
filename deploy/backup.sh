#!/bin/sh
# Dumps the database into the folder given, while the services run, and prints the file's path.
set -eu
folder=${1:?Name the folder for the backup.}
umask 077
mkdir -p -- "$folder"
file=$(cd -- "$folder" && pwd)/tickwell-$(date -u +%Y%m%dT%H%M%SZ).dump
cd "$(dirname "$0")/.."

# It gets its name only when it is whole, so that a failed dump cannot pass for a backup.
trap 'rm -f "$file.partial"' EXIT
docker compose exec -T postgres pg_dump --format=custom </dev/null >"$file.partial"
sync "$file.partial"
mv "$file.partial" "$file"
echo "$file"
