# Idioms that quote, join and pick lines.

= Escape what is special inside double quotes
$ printf '%s\n' 'a`b$c"d\e' | sed 's/[`$"\\]/\\&/g'
| a\`b\$c\"d\\e

= Quote text for use as a basic regex, with ] first in the brackets
$ q=$(printf '%s\n' 'a.b[0]*/^$' | sed 's/[][\.*^$/]/\\&/g'); printf '%s\n' "$q"
| a\.b\[0\]\*\/\^\$

= \0 in a replacement is the whole match
needs GNU_EXTENSIONS
$ echo 'a.b+c' | sed 's/[.+]/\\\0/g'
| a\.b\+c

= Trim both ends and squeeze inner blanks
$ printf ' \ta   b\t c \n' | sed 's/[[:space:]]\{1,\}/ /g;s/^ //;s/ $//'
| a b c

= Join all lines through the hold space
$ seq 3 | sed -n 'H;${x;s/\n/, /g;s/^, //p;}'
| 1, 2, 3

= Join lines in a loop that ends when N finds no more
needs GNU_EXTENSIONS
$ seq 4 | sed ':x;N;s/\n/+/;tx'
| 1+2+3+4

= Gather 5000 lines and join them
needs GNU_EXTENSIONS
$ seq 5000 | sed ':a;N;$!ba;s/\n/ /g' | cksum
| 3186220319 23893

= Join lines that end in a backslash
$ printf 'a \\\n b \\\n c\nd\n' | sed -e :a -e '/\\$/{N;s/\\\n *//;ba' -e '}'
| a b c
| d

= Join indented lines to the one before
$ printf 'Depends: a,\n b,\n c\nSize: 1\n' | sed -e :a -e '$!N;s/\n / /;ta' -e 'P;D'
| Depends: a, b, c
| Size: 1

= Find a three-line block with a sliding window
needs GNU_EXTENSIONS
$ printf 'x\nv6 {\n\toff;\n};\ny\n' | sed -rn '1N;N;/^v6 \{\n\toff;\n\};$/{=;q};D'
| 4

= Keep the last three lines of a log
needs GNU_EXTENSIONS IN_PLACE
$ seq 9 > log; sed -i -e ':t' -e '$q;N;4,$D;bt' log; cat log
| 7
| 8
| 9

= Print what follows the last boot marker
$ printf 'BOOT\na\nBOOT\nb\nc\n' | sed -n '/^BOOT/h;//!H;${g;p;}'
| BOOT
| b
| c

= Print the line after a match
$ printf 'Serial:\nAB12\nx\n' | sed -n '/^Serial/{n;p;}'
| AB12

= Pick a line by a computed number, and count lines
$ seq 10 14 > f; n=2; sed -n "$((n + 1))p" f; sed "$n!d" f; sed -n '$=' f; sed -n 9p f
| 12
| 11
| 5

= Cut the script off a self-extracting image without harming the bytes
needs GNU_EXTENSIONS
$ printf '#!/bin/sh\n#DATA\n\037\213\0\0\n\377\0x' > run; sed '1,/^#DATA$/d' run | od -An -tx1
|  1f 8b 00 00 0a ff 00 78

= An empty variable as the script copies the input
$ s=; echo a | sed -e "$s"; echo b | sed "$s"
| a
| b
