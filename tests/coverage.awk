# Merge the gcov listings of several builds: a line counts as run if any of them ran it.
# Prints a table, lists the other lines in the file `missed`, and fails below `least` percent.

BEGIN {
	FS = ":"
}

$3 == "Source" && $2 == 0 {
	file = $4
	sub(/^\.\//, "", file)
	next
}

$1 ~ /[0-9#]/ && $2 > 0 && file !~ /^\// {
	place = file ":" ($2 + 0)
	if (!(place in text)) {
		if (!lines[file]++)
			files[++file_count] = file
		places[++total] = place
		text[place] = substr($0, length($1 $2) + 3)
	}
	if ($1 !~ /#/ && !was_run[place]++) {
		run[file]++
		total_run++
	}
}

function print_row(name, part, whole) {
	printf "%-24s %5d of %5d  %5.1f%%\n", name, part, whole, 100 * part / whole
}

END {
	printf "" >missed
	for (i = 1; i <= total; i++)
		if (!was_run[places[i]])
			print places[i] ":" text[places[i]] >missed
	for (i = 1; i <= file_count; i++)
		print_row(files[i], run[files[i]], lines[files[i]])
	print "The lines that were not run are in " missed
	print_row("total", total_run, total)
	exit 100 * total_run < least * total
}
