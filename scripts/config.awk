# Settles every switch as Kconfig would, so that a build needs no Kconfig tools.
#
# Usage: awk -f config.awk [-v all=y|n] [-v changes='NAME=y|n ...'] [-v version=V] Config.in [SAVED]
#
# Prints a .config or, given a version, config.h. It knows menus, comments and bool symbols, with
# "default y" and "depends on A && B", and refuses the rest of the Kconfig language.

FILENAME == ARGV[1] {
	if (!is_help_text())
		read_statement()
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

function fail(text) {
	complain(text)
	failed = 1
	exit 1
}

function indentation(    width, i, c) {
	for (i = 1; (c = substr($0, i, 1)) ~ /[ \t]/; i++)
		width += c == " " ? 1 : 8 - width % 8
	return width + 0
}

# Help ends at a line that is indented less than its first.
function is_help_text() {
	if (in_help && NF) {
		help_indent = help_indent ? help_indent : indentation()
		in_help = help_indent && indentation() >= help_indent
	}
	return in_help
}

# `entry` is the kind of statement that the lines which follow describe.
function read_statement() {
	if (!NF || $1 ~ /^#/)
		return
	$1 = $1
	if (/^config [A-Z0-9_]+$/ && !($2 in wanted)) {
		entry = $1
		name = names[++count] = $2
		wanted[name] = all
	} else if (/^((mainmenu|menu|comment) "[^"]*"|endmenu)$/) {
		entry = $1
	} else if (entry == "config" ? !read_property() : entry != "comment" || $1 != "depends") {
		fail(FILENAME ":" FNR ": scripts/config.awk cannot read this: " $0)
	}
}

function read_property(    i) {
	if (/^bool "[^"]*"$/) {
		has_prompt[name] = 1
	} else if (/^default [yn]$/ && !has_default[name]++) {
		wanted[name] = all == "" ? $2 : all
	} else if (/^depends on [A-Z0-9_]+( && [A-Z0-9_]+)*$/) {
		for (i = 3; i <= NF; i += 2)
			needs[name] = needs[name] " " $i
	} else if (/^help$/) {
		in_help = 1
		help_indent = 0
	} else {
		return 0
	}
	return 1
}

# A chain of dependencies that is longer than the list of switches must go round.
function check_chain(name, depth,    list, i) {
	if (depth > count)
		fail(ARGV[1] ": " name " depends on itself")
	for (i = split(needs[name], list, " "); i > 0; i--)
		check_chain(list[i], depth + 1)
}

function check_symbols(    list, i, j) {
	for (i = 1; i <= count; i++) {
		if (!(names[i] in has_prompt))
			fail(ARGV[1] ": " names[i] " is not a bool with a prompt")
		for (j = split(needs[names[i]], list, " "); j > 0; j--)
			if (!(list[j] in has_prompt))
				fail(ARGV[1] ": " names[i] " depends on " list[j] ", which is no switch")
		check_chain(names[i], 0)
	}
}

function apply_changes(    list, pair, total, i) {
	total = split(changes, list, " ")
	for (i = 1; i <= total; i++) {
		split(list[i], pair, "=")
		sub(/^CONFIG_/, "", pair[1])
		if (!(pair[1] in has_prompt) || pair[2] !~ /^[yn]$/)
			fail("not a switch set to y or n: " list[i])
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
	if (failed)
		exit 1
	check_symbols()
	apply_changes()
	report_obstacles()
	if (version == "")
		print_config()
	else
		print_header()
}
