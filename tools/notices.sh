#!/bin/sh
# Prints the licences and notices of all that a release's programs are built from.
set -eu
cd "$(dirname "$0")/.."

quote() {
	printf '\n\n======== %s ========\n\n' "$1"
	cat "$2"
}

# Each package of another module, as its module, the module's folder and its own.
packages() {
	for system in linux darwin windows; do
		for machine in amd64 arm64; do
			CGO_ENABLED=0 GOOS=$system GOARCH=$machine go list -deps \
				-f '{{with .Module}}{{if not .Main}}{{.Path}}|{{.Dir}}|{{$.Dir}}{{end}}{{end}}' ./cmd/steplint || return
		done
	done
}

echo "steplint contains the following software of others, under these terms."
root=$(go env GOROOT)
for file in "$root/LICENSE" "$root/PATENTS"; do
	quote "Go: ${file##*/}" "$file"
done

# A licence may be in the folder of a package, or in any above it in its module.
listed=$(packages)
echo "$listed" | LC_ALL=C sort -u | while IFS='|' read -r module top folder; do
	while [ "${#folder}" -ge "${#top}" ]; do
		echo "$module${folder#"$top"}|$folder"
		folder=${folder%/*}
	done
done | LC_ALL=C sort -u | while IFS='|' read -r name folder; do
	find "$folder" -maxdepth 1 -type f ! -name '*.go' \
		\( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) | LC_ALL=C sort | while read -r file; do
		quote "$name: ${file##*/}" "$file"
	done
done
