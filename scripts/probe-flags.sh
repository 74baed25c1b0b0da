#!/bin/sh
# Prints those of the optional flags that a toolchain accepts.
# Usage: probe-flags.sh SCRATCH_DIR COMPILER USER_FLAGS OPTIONAL_FLAG...
set -eu

program=$1/probe
compiler=$2
user_flags=$3
shift 3

# COMPILER and USER_FLAGS are shell text, as they are in a recipe.
build_with() {
	eval "$compiler $* $user_flags" '-o "$program" "$program.c"'
}

echo 'int main(void) { return 0; }' >"$program.c"
if ! usual_messages=$(build_with 2>&1); then
	printf '%s\n' "$usual_messages" "$compiler cannot build a program" >&2
	exit 1
fi

# Tools often only warn about a flag that they ignore, so a new message counts as a refusal.
accepts() {
	messages=$(build_with "$@" 2>&1) && [ "$messages" = "$usual_messages" ]
}

not_named_in_messages() {
	for flag; do
		case $messages in
		*"$flag" | *"$flag"[!-=a-z]*) ;;
		*) printf '%s ' "$flag" ;;
		esac
	done
}

# Trying each flag in turn is slow, and a compiler usually names the ones that it refuses.
accepted=$*
if ! accepts "$accepted" && accepted=$(not_named_in_messages "$@") && ! accepts "$accepted"; then
	accepted=
	for flag; do
		if accepts "$accepted" "$flag"; then
			accepted="$accepted $flag"
		fi
	done
fi
printf '%s\n' "$accepted"
