#!/bin/sh
# Edits a copy of a router's network configuration with the sed in a build folder.
# Usage: demo.sh BUILD_DIR
set -eu

build=$(cd "$1" && pwd)
sample=$(cd "$(dirname "$0")" && pwd)/network
PATH=$build:$PATH

show() {
	printf '\n$ %s\n' "$1"
	eval "$1"
}

edit() {
	if grep -q 'ENABLE_IN_PLACE 1' "$build/config.h"; then
		show "sed -i $1 network"
	else
		show "sed $1 network >new && mv new network"
	fi
}

mkdir -p "$build/demo"
cd "$build/demo"
cp "$sample" network

echo "$1/sedbox is $(wc -c <"$build/sedbox") bytes. It will now edit $1/demo/network."
show "sed -n \"s/^config interface '\\(.*\\)'/\\1/p\" network"
edit "\"/'lan'/,/^\$/ s/192\\.168\\.1\\./10.0.0./\""
edit "'s/# \\(option hostname\\)/\\1/'"
show "sed \"/'loopback'/,/^\$/d\" network"
