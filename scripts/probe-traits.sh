#!/bin/sh
# Prints words that describe a toolchain, for scripts/lib/toolchain.mk to choose flags by.
# Usage: probe-traits.sh COMMAND     COMMAND is shell text: the compiler and all the user's flags.
set -eu

command=$1

# plan_of COMPILER: the programs that it would run. Only if it records them does Clang show its flags.
plan_of() {
	eval "$1 -frecord-gcc-switches '-###' -o /dev/null -x c /dev/null" 2>&1 || true
}

# count PATTERN TEXT: how many of the words in TEXT match.
count() {
	printf '%s\n' "$2" | awk -F "[ ,'\"\\\\\\\\]+" -v pattern="^($1)\$" '
		{ for (i = 1; i <= NF; i++) found += $i ~ pattern }
		END { print found + 0 }'
}

# planned TRAIT PATTERN
planned() {
	[ "$(count "$2" "$plan")" -eq 0 ] || echo "$1"
}

# asked TRAIT PATTERN: whatever the bare compiler would not do by itself was asked for, whether in
# a variable, a wrapper or a specs file.
asked() {
	[ "$(count "$2|-fhardened" "$command $plan")" -le "$(count "$2" "$bare_plan")" ] ||
		echo "asked-$1"
}

plan=$(plan_of "$command")
bare_compiler=$(printf '%s\n' "$plan" |
	awk -F '"' 'sub(/^COLLECT_GCC=/, "") { print; exit } $4 == "-cc1" { print $2; exit }')
bare_plan=$(plan_of "'$bare_compiler'")

# A compiler that cannot run at all is reported when its flags are probed.
eval "$command -E -dM -x c /dev/null" 2>/dev/null |
	awk '$2 ~ /^__(x86_64|aarch64|arm|mips|mips16)(__)?$/ { gsub(/__/, "", $2); print $2 }'

planned musl '.*(ld-musl-|-linux-musl).*'
planned lld '-fuse-ld=lld|.*/ld[.]lld'
planned pie '-pie|-static-pie'
planned page-size '(-z)?max-page-size=.*'
asked pie '-f(pie|PIE|pic|PIC)|-pie|-static-pie'
asked relro '(-z)?(relro|now)'
asked separate-code '(-z)?separate-code'
asked stack-protector '-fstack-protector.*'
asked stack-clash '-fstack-clash-protection'
asked cf-protection '-fcf-protection.*'
