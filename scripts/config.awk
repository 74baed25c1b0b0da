# Settles every switch as Kconfig would, so that a build needs no Kconfig tools.
#
# Usage: awk -f config.awk [-v all=y|n] [-v changes='NAME=y|n ...'] [-v version=V] Config.in [SAVED]
#
# Prints a .config or, given a version, config.h. It reads the part of the Kconfig language that
# Config.in uses: bool symbols, "default y" and "depends on A && B".

FILENAME == ARGV[1] {
	if ($1 == "config" && NF == 2) {
		name = names[++count] = $2
		wanted[name] = all
		in_help = 0
	} else if (in_help) {
		next
	} else if ($1 == "help") {
		in_help = 1
	} else if ($1 == "default" && all == "") {
		wanted[name] = $2
	} else if ($1 == "depends") {
		for (i = 3; i <= NF; i += 2)
			needs[name] = needs[name] " " $i
	}
	next
}

/^CONFIG_[A-Z0-9_]+=/ {
	equals = index($0, "=")
	if (substr($0, equals + 1) ~ /^[yn]/)
		wanted[substr($0, 8, equals - 8)] = substr($0, equals + 1, 1)
	else
		complain(FILENAME ":" FNR ": ignored, as the value is not y or n: " $0)
}

/^# CONFIG_[A-Z0-9_]+ is not set/ {
	wanted[substr($2, 8)] = "n"
}

function complain(text) {
	print text | "cat >&2"
}

function apply_changes(    list, pair, i) {
	for (i = split(changes, list, " "); i > 0; i--) {
		split(list[i], pair, "=")
		sub(/^CONFIG_/, "", pair[1])
		if (!(pair[1] in wanted) || pair[2] !~ /^[yn]$/) {
			complain("not a switch set to y or n: " list[i])
			exit 1
		}
		changed[pair[1]] = wanted[pair[1]] = pair[2]
	}
}

# A switch that this one depends on and that is off, or else "".
function obstacle(name,    list, i) {
	for (i = split(needs[name], list, " "); i > 0; i--)
		if (!is_on(list[i]))
			return list[i]
	return ""
}

function is_on(name) {
	return wanted[name] == "y" && !obstacle(name)
}

function report_obstacles(    i) {
	for (i = 1; i <= count; i++)
		if (changed[names[i]] == "y" && obstacle(names[i]))
			complain(names[i] " stays off: it needs " obstacle(names[i]))
}

# A switch that cannot be chosen is left out, so that it starts from its default when it can.
function print_config(    i) {
	for (i = 1; i <= count; i++)
		if (!obstacle(names[i]))
			printf is_on(names[i]) ? "CONFIG_%s=y\n" : "# CONFIG_%s is not set\n", names[i]
}

function print_header(    i, on) {
	print "/* Generated from .config by scripts/config.awk. */"
	printf "#define SEDBOX_VERSION \"%s\"\n", version
	for (i = 1; i <= count; i++) {
		on = is_on(names[i])
		printf "#define ENABLE_%s %d\n", names[i], on
		printf "#define IF_%s(...)%s\n", names[i], on ? " __VA_ARGS__" : ""
	}
}

END {
	apply_changes()
	report_obstacles()
	if (version == "")
		print_config()
	else
		print_header()
}
