#!/bin/sh
# Measures configurations and switches, for scripts/size.mk.
# Usage: size.sh BUILD_DIR configs|update-page NAME:BUDGET...
#        size.sh BUILD_DIR switches|update-prompts
set -eu

build=$1
action=$2
shift 2

bytes_in() {
	wc -c <"$1/sedbox"
}

with_commas() {
	awk -v n="$1" 'BEGIN {
		for (n = n + 0 ""; match(n, /[0-9][0-9][0-9][0-9](,|$)/); )
			n = substr(n, 1, RSTART) "," substr(n, RSTART + 1)
		print n
	}'
}

# Fails if any is over its budget.
print_configs() {
	status=0
	printf '%-24s %8s %8s\n' Configuration Bytes Budget
	for entry; do
		name=${entry%:*} budget=${entry#*:} verdict=
		size=$(bytes_in "$build/$name")
		if [ "$size" -gt "$budget" ]; then
			status=1 verdict="  over by $((size - budget))"
		fi
		printf '%-24s %8d %8d%s\n' "$name" "$size" "$budget" "$verdict"
	done
	return $status
}

# Prints the folder for the default configuration with some changes. Equal results share one.
configure() {
	config=$(awk -f scripts/config.awk -v changes="$1" Config.in .config.default)
	folder=$build/sizes/$(echo "$config" | cksum | tr ' ' -)
	mkdir -p "$folder"
	echo "$config" >"$folder/.config"
	echo "$folder"
}

# Prints "SWITCH BYTES": what the default build loses with the switch off, or gains with it on.
# What a switch depends on is turned on for both measurements.
measure_switches() {
	plan=$(awk '
		$1 == "config" { printf "%s%s", count++ ? "\n" : "", $2; in_symbol = 1 }
		$1 == "help" { in_symbol = 0 }
		$1 == "depends" && in_symbol { for (i = 3; i <= NF; i += 2) printf " %s=y", $i }
		END { print "" }
	' Config.in | while read -r name needs; do
		echo "$name $(configure "$needs $name=y") $(configure "$needs $name=n")"
	done)
	echo "$plan" | awk '{ print $2; print $3 }' | sort -u |
		xargs -P "$(nproc)" -I {} "${MAKE:-make}" -s O={} all >&2
	echo "$plan" | while read -r name on off; do
		echo "$name $(($(bytes_in "$on") - $(bytes_in "$off")))"
	done
}

print_switches() {
	costs=$(measure_switches)
	printf '%-24s %8s\n' Switch Bytes
	echo "$costs" | awk '{ printf "%-24s %8d\n", $1, $2 }'
}

# rewrite FILE PROGRAM: pass FILE through an awk program, which finds new text in $NEW.
rewrite() {
	text=$(awk "$2" "$1")
	printf '%s\n' "$text" >"$1"
	echo "Updated $1"
}

update_prompts() {
	costs=$(measure_switches)
	NEW=$(echo "$costs" | while read -r name cost; do echo "$name $(with_commas "$cost")"; done)
	export NEW
	# shellcheck disable=SC2016
	rewrite Config.in '
		BEGIN { for (i = split(ENVIRON["NEW"], w); i > 0; i -= 2) cost[w[i - 1]] = w[i] }
		$1 == "config" { name = $2 }
		$1 == "bool" { sub(/( \([-0-9,]+ bytes\))?"$/, " (" cost[name] " bytes)\"") }
		{ print }'
}

table_rows() {
	for entry; do
		name=${entry%:*}
		printf '| %s | %s |' "$name" "$(with_commas "${entry#*:}")"
		for folder in configs $MACHINES; do
			printf ' %s |' "$(with_commas "$(bytes_in "$build/$folder/$name")")"
		done
		echo
	done
}

update_page() {
	NEW=$(table_rows "$@")
	export NEW
	# shellcheck disable=SC2016
	rewrite docs/size.md '
		!/^\|/ { in_table = 0 }
		!in_table { print }
		/^\|-/ && !done { print ENVIRON["NEW"]; in_table = done = 1 }'
}

case $action in
configs) print_configs "$@" ;;
switches) print_switches ;;
update-prompts) update_prompts ;;
update-page) update_page "$@" ;;
*) exit 2 ;;
esac
