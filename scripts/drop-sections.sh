#!/bin/sh
# Cuts an ELF program down to what the kernel loads. Only tools read the section headers, and strip
# can remove them only from binutils 2.41 on.
# Usage: drop-sections.sh FILE
set -eu

# Prints the length to keep, then the place and size of e_shoff and the place of e_shentsize.
measure() {
	od -A n -v -t u1 -N 4096 "$1" | awk '
		function number(at, size,    i, n) {
			for (i = 0; i < size; i++)
				n = n * 256 + byte[at + (big_endian ? i : size - 1 - i)]
			return n
		}
		{ for (i = 1; i <= NF; i++) byte[count++] = $i }
		END {
			if (byte[0] " " byte[1] " " byte[2] " " byte[3] != "127 69 76 70")
				exit
			word = 4 * byte[4]
			big_endian = byte[5] == 2
			header = number(24 + word, word)
			for (left = number(32 + 3 * word, 2); left > 0; left--) {
				size = number(header + 4 * word, word)
				if (size && (end = number(header + word, word) + size) > keep)
					keep = end
				header += number(30 + 3 * word, 2)
			}
			if (header <= count)
				print keep, 24 + 2 * word, word, 34 + 3 * word
		}'
}

# Even when it succeeds, dd reports on standard error.
quiet_dd() {
	report=$(dd bs=1 "$@" 2>&1) || { echo "$report" >&2 && return 1; }
}

read -r length offset_field word size_fields <<END
$(measure "$1")
END
# A machine without an MMU may use another format.
[ -n "$length" ] || exit 0

quiet_dd if=/dev/zero of="$1" conv=notrunc seek="$offset_field" count="$word"
quiet_dd if=/dev/zero of="$1" conv=notrunc seek="$size_fields" count=6
quiet_dd if=/dev/null of="$1" seek="$length"
