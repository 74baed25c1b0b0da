#!/bin/sh
# Prints those of the optional flags that a toolchain accepts, and reports the others.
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

# A line that names an object or assembler file is not about a flag, and the name may be temporary.
about_flags() {
	printf '%s\n' "$1" | awk '!/\.l?[os]([^A-Za-z.]|$)/'
}

echo 'int main(void) { return 0; }' >"$program.c"
if ! messages=$(build_with 2>&1); then
	printf '%s\n' "$messages" "$compiler cannot build a program" >&2
	exit 1
fi
usual_messages=$(about_flags "$messages")

# Tools often only warn about a flag that they ignore, so a new message counts as a refusal.
accepts() {
	messages=$(build_with "$@" 2>&1) && [ "$(about_flags "$messages")" = "$usual_messages" ]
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

refused=
for flag; do
	case " $accepted " in
	*" $flag "*) ;;
	*) refused="$refused $flag" ;;
	esac
done
[ -z "$refused" ] || printf '%s\n' "Building without flags that $compiler refuses:$refused" >&2
printf '%s\n' "$accepted"
