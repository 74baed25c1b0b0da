#!/bin/sh
# Measures configurations and switches, for scripts/size.mk.
# Usage: size.sh BUILD_DIR configs FOLDER:BUDGET...
#        size.sh BUILD_DIR switches|update-prompts|update-page
set -eu

build=$1
action=$2
shift 2

bytes_in() {
	wc -c <"$1/sedbox"
}

# As squashfs would hold it, without the framing of an .xz file.
packed_bytes() {
	xz --format=raw --lzma2=preset=6 <"$1" | wc -c
}

# Copies its input, with commas between the thousands of each number.
add_commas() {
	awk '{
		while (match($0, /[0-9][0-9][0-9][0-9]([^0-9]|$)/))
			$0 = substr($0, 1, RSTART) "," substr($0, RSTART + 1)
		print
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
}

update_prompts() {
	costs=$(measure_switches)
	NEW=$(echo "$costs" | add_commas)
	export NEW
	# shellcheck disable=SC2016
	rewrite Config.in '
		BEGIN { for (i = split(ENVIRON["NEW"], w); i > 0; i -= 2) cost[w[i - 1]] = w[i] }
		$1 == "config" { name = $2 }
		$1 == "bool" { sub(/( \([-0-9,]+ bytes\))?"$/, " (" cost[name] " bytes)\"") }
		{ print }'
}

# machine_rows SUFFIX: a row for each of $MACHINES, with a cell for each of $CONFIGS.
machine_rows() {
	for machine in $MACHINES; do
		printf '| %s |' "$machine"
		for name in $CONFIGS; do
			folder=$build/$machine/$name$1
			printf ' %d (%d) |' "$(bytes_in "$folder")" "$(packed_bytes "$folder/sedbox")"
		done
		echo
	done
}

budget_rows() {
	for machine in $MACHINES; do
		case $BUDGETS in *"$machine/"*) printf '| %s |' "$machine" ;; *) continue ;; esac
		for name in $CONFIGS; do
			printf ' %s |' "$(echo "$BUDGETS" | grep -o "$machine/$name:[0-9]*" | cut -d : -f 2)"
		done
		echo
	done
}

busybox_row() {
	printf '| x86-64 |'
	for name in $CONFIGS; do
		before=$build/small-busybox/busybox after=$build/in-busybox/$name/busybox/busybox
		printf ' %d (%d) |' $(($(loaded_bytes "$after") - $(loaded_bytes "$before"))) \
			$(($(packed_bytes "$after") - $(packed_bytes "$before")))
	done
	echo
}

# Code and data, which unlike the file do not grow by whole pages.
loaded_bytes() {
	size "$1" | awk 'NR == 2 { print $1 + $2 }'
}

# update_table TITLE COMMAND...: give the table whose first cell is TITLE the rows that COMMAND prints.
update_table() {
	TITLE=$1
	shift
	rows=$("$@")
	NEW=$(echo "$rows" | add_commas | awk '{ sub(/configs/, "x86-64"); print }')
	export TITLE NEW
	# shellcheck disable=SC2016
	rewrite docs/size.md '
		!/^\|/ { chosen = replaced = 0 }
		index($0, "| " ENVIRON["TITLE"] " |") == 1 { chosen = 1 }
		!replaced { print }
		chosen && /^\|-/ { print ENVIRON["NEW"]; replaced = 1 }'
}

update_page() {
	update_table Static machine_rows ''
	update_table Dynamic machine_rows -dynamic
	update_table Budget budget_rows
	update_table 'Added to BusyBox' busybox_row
}

case $action in
configs) print_configs "$@" ;;
switches) print_switches ;;
update-prompts) update_prompts ;;
update-page) update_page ;;
*) exit 2 ;;
esac
