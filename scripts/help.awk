# Lists the targets of the makefiles given: "target: ## text" lines, under "##@ Heading" lines.
# With -v first='TARGET...', it describes those and only names the rest.

/^##@ / {
	heading = substr($0, 5)
	if (!(heading in targets)) {
		headings[++count] = heading
		targets[heading] = ""
	}
}

/^[^\t#].*:.*## / {
	name = substr($0, 1, index($0, ":") - 1)
	text[name] = substr($0, index($0, "## ") + 3)
	if (!index(" " first " ", " " name " "))
		targets[heading] = targets[heading] " " name
}

function describe(names,    list, total, i) {
	total = split(names, list, " ")
	for (i = 1; i <= total; i++)
		printf "  %-20s %s\n", list[i], text[list[i]]
	print ""
}

function print_wrapped(names,    list, total, i, line) {
	total = split(names, list, " ")
	for (i = 1; i <= total; i++) {
		if (length(line list[i]) > 76) {
			print "   " line
			line = ""
		}
		line = line " " list[i]
	}
	print "   " line "\n"
}

END {
	if (first != "") {
		describe(first)
		for (i = 1; i <= count; i++)
			rest = rest targets[headings[i]]
		print "`make help-all` describes the rest:"
		print_wrapped(rest)
	} else {
		for (i = 1; i <= count; i++) {
			print headings[i]
			describe(targets[headings[i]])
		}
	}
	print "Variables: O=DIR (the configuration and all output; default build), V=1, CC,"
	print "SWITCHES='UTF8=n ...' (amends a named configuration), CROSS_COMPILE, CFLAGS,"
	print "LDFLAGS, STRIP, PREFIX, DESTDIR. See docs/building.md."
}
