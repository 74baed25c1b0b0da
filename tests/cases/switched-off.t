# A feature that is switched off is refused before any input is read, never misread.

= Without w files, the command is refused
needs !WRITE_FILES
$ echo aa > f; sed 'w out' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without w files, the flag is refused
needs !WRITE_FILES
$ echo aa > f; sed 's/a/b/w out' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without in-place editing, -i is refused
needs !IN_PLACE
$ echo aa > f; sed -i s/a/b/ f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \w is refused, not read as a letter
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/a\w/b/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \w is refused, not read as a letter
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/\w/b/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, \U is refused, not written as a letter
needs !GNU_EXTENSIONS
$ echo aa > f; sed 's/a/\U&/' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, a step address is refused
needs !GNU_EXTENSIONS
$ echo aa > f; sed 1~2d f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without GNU extensions, 0,/re/ is refused
needs !GNU_EXTENSIONS
$ echo aa > f; sed 0,/a/d f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without the e command, it is refused
needs !EXEC
$ echo aa > f; sed 'e touch ran' f || echo refused; ls; cat f
| refused
| f
| aa
! 0

= Without wrapping, l still lists, on one line
needs !LIST_WRAP
$ printf '%0100d\t\n' 0 | sed -n l
| 0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\t$

= A name whose applet is not built is refused, not run as sed
needs !PSED
$ echo a | psed p || echo refused
| refused
! 0

= Without GNU extensions, its commands and addresses are refused
needs !GNU_EXTENSIONS
$ refuses sed F Q 'R f' T v 'W f' z q5 l5 'a text' 'i text' 'c text'
$ refuses sed 1,+1p 1,~2p '0r f' /a/Ip /a/Mp s/a/b/M s/a/b/m s/a/b/e

= Without GNU extensions, its regex operators are refused
needs !GNU_EXTENSIONS
$ refuses sed '/\W/p' '/\s/p' '/\S/p' '/\b/p' '/\B/p' '/\</p' '/\>/p' '/\`/p' "/\\'/p"
$ refuses 'sed -E' '/\w/p' '/\b/p'

= Without minimal repeats, POSIX's sed refuses them
needs !GNU_EXTENSIONS !MINIMAL_REPEATS
$ refuses 'sed -E' '/a*?/p' '/a+?/p' '/a??/p' '/a{1,2}?/p'

= Without GNU extensions, its escapes are refused wherever they stand
needs !GNU_EXTENSIONS
$ for escape in a f r t v cA d065 o101 x41; do
>     refuses sed "/\\$escape/p" "/[\\$escape]/p" "s/a/\\$escape/" "y/a/\\$escape/"
> done
$ refuses sed 's/a/\L&/' 's/a/\l&/' 's/a/\u&/' 's/a/\E/'

= Without GNU extensions, its options are refused
needs !GNU_EXTENSIONS
$ for option in -s -z -u -b -r -l5; do refuses "sed $option" p; done

= Without GNU extensions, options end at the first operand
needs !GNU_EXTENSIONS
$ echo a > ./-n; sed p -n
| a
| a

= Without GNU extensions, their long options are refused, and --version claims nothing of GNU's
needs LONG_OPTIONS !GNU_EXTENSIONS
$ for option in --separate --null-data --unbuffered; do refuses "sed $option" p; done
$ sed --version > version; grep -c sedbox version; grep -c GNU version
| 1
| 0
? 1

= Without long options, each is refused
needs !LONG_OPTIONS
$ for option in --quiet --posix --sandbox --version; do refuses "sed $option" p; done

= Without in-place editing, its long options are refused
needs !IN_PLACE
$ echo a > f; refuses 'sed --in-place p' f; cat f
| a

= Without e, the flag is refused too
needs !EXEC
$ refuses sed 's/.*/touch ran/e' e; ls

= Without w files, W is refused too
needs !WRITE_FILES
$ refuses sed 'W f'; ls

= Without the trace, --debug is refused
needs !DEBUG_TRACE
$ refuses 'sed --debug' p

= Without wrapping, a width is refused
needs !LIST_WRAP
$ refuses sed 'l 5'; refuses 'sed -l 5' l

= Without UTF-8, text is bytes in every locale
needs !UTF8
$ echo é | LC_ALL=C.UTF-8 sed 's/./x/g'
| xx

= Without leniency, BusyBox's slips between commands are refused
needs !BUSYBOX_LENIENT
$ refuses sed pq y/a/b/p 'p;\' "$(printf 'p;\\\np')" "$(printf 'p\r')" "$(printf 's/a/b/g\r')"
$ refuses sed "$(printf '/a/\fp')" 'p;}' '1{p;2}' 2,3q 1:a : a i c

= Without leniency, BusyBox's slips in s and in regexes are refused
needs !BUSYBOX_LENIENT
$ refuses sed s/a/b/gg s/a/b/pp s/a/b/0 's/a/b/1 2' 's/a/\1/' '/i/s//x/i' '2s/a/b/;s//x/'
$ sed 's/[:blank:]//'
! 4

= Without leniency, a missing label is a fault even if no line would reach it
needs !BUSYBOX_LENIENT
$ echo a | sed '3b nowhere'
! 4 nowhere

= Without leniency, GNU's sed refuses a lone ), and a folder for r or as input
needs GNU_EXTENSIONS !BUSYBOX_LENIENT
$ refuses 'sed -E' 's/a)/X/'
$ echo a | sed -n 'r .'
! 4 directory
$ sed p .
! 4 directory

= Without minimal repeats, their option is refused
needs !MINIMAL_REPEATS
$ refuses 'sed -E --minimal-repeats' 's/a*?/X/'

= Without minimal repeats, GNU's sed still reads a repeat of a repeat
needs GNU_EXTENSIONS !MINIMAL_REPEATS
$ echo aaa | sed -E 's/a+?/X/'
| X

= Without overwriting, -c is refused and the file stays
needs !IN_PLACE_COPY
$ echo a > f; refuses 'sed -ci s/a/b/' f; refuses 'sed --copy -i s/a/b/' f; cat f
| a

= Without hints, a common mistake gets only its message
needs !HINTS
$ for script in s/a//usr/bin/ '/(a)\1/p'; do sed "$script"; echo "status $?"; done > out 2>&1
$ grep -i -e hint -e status out
| status 1
| status 1
