# GNU: options and environment variables.
needs GNU_EXTENSIONS

= Options may follow operands
$ echo a > f; sed p f -n
| a
$ sed f -e p -n
| a

= -r is -E
$ echo aa | sed -r 's/a+/X/'
| X

= -E affects only the scripts after it
needs !BUSYBOX_LENIENT
$ echo 'aa+bb' | sed -e 's/a+/X/' -E -e 's/b+/Y/'
| aXY
$ echo aa | sed 's/a+/X/' -E
| X

= -f - reads the script from standard input
$ echo a > f; echo s/a/b/ | sed -f - f
| b
$ echo s/a/b/ | sed -f -

= -s restarts line numbers and $ in each file
$ lines a b c > f; lines d e > g; sed -s -n '1p;$=' f g
| a
| 3
| d
| 2

= -s ends a range with its file
$ lines a b c > f; lines d e > g; sed -s -n '/b/,/d/p' f g
| b
| c
$ sed -s -n '0,/./p' f g
| a
| d
$ sed -s -n '2,+5p' f g
| b
| c
| e

= -s empties the hold space at each file
$ lines a b > f; sed -s x f f
|
| a
|
| a

= Under -s, n and N at the end of a file
$ lines a b c > f; lines d e > g; sed -s 'N;s/\n/-/' f g
| a-b
| c
| d-e
$ sed -s 'n;s/$/!/' f g
| a
| b!
| c
| d
| e!

= -s rewinds the files of R
$ lines 1 2 3 > r; echo a > f; sed -s 'R r' f f
| a
| 1
| a
| 1

= -s does not rewind standard input, even where it could
$ lines 1 2 3 > r; echo a > f; sed -s 'R /dev/stdin' f f < r
| a
| 1
| a
| 2

= -z takes NUL as the end of a line
$ printf 'a\nb\0c\0' | sed -z 's/^/>/;s/\n/-/'
% >a-b\0>c\0
$ printf 'a\0b' | sed -z p
% a\0a\0b\0b
$ printf 'a\0b\0' | sed -z 'N;G;H;x'
% \0a\0b\0\0
$ printf 'a\nb\0c\0' | sed -zn '$!N;P;D'
| a
% b\0c\0

= Under -z, =, l, F and i end in NUL, but a does not
$ printf 'a\nb\0' | sed -z -e '=;l;F;i I' -e 'a A'
% 1\0a\\nb$\0-\0I\0a\n
% b\0A\n
$ printf 'a\0' | sed -z 'c C'
% C\0

= Under -z, R, w and W work on NUL-ended lines
needs WRITE_FILES
$ printf 'x\ny\0z\0' > r; printf 'a\0b\0' | sed -z -e 'N;R r' -e 'w all' -e 'W first'; cat all first
% a\0b\0x\n
% y\0a\0b\0a\0

= Under -z, the M flag anchors at NUL
$ printf 'a\nb\0c\0' | sed -z 'N;s/^/</Mg;s/$/>/Mg'
| <a
% b>\0<c>\0

= -u reads no more than it needs, even from a pipe
$ seq 3 | { sed -u 1q; sed -u 's/^/>/;q'; cat; }
| 1
| >2
| 3

= -b changes nothing
$ printf 'a\r\n' | sed -b 's/a$/X/'
% a\r\n

= -l sets the width of l
needs LIST_WRAP
$ echo abcdefgh | sed -n -l 4 l
| abc\
| def\
| gh$
$ echo abc | sed -n -l1 l
| \
| a\
| b\
| c$
$ repeat 80 x | sed -n -l 0 l
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx$

= COLS sets it too, to one less
needs LIST_WRAP
$ echo abcdefgh | COLS=5 sed -n l
| abc\
| def\
| gh$
$ echo abcdefgh | COLS=5 sed -n -l 7 l
| abcdef\
| gh$
$ echo abcdefgh | COLS=1 sed -n l
| abcdefgh$
$ echo abcdefgh | COLS=wide sed -n l
| abcdefgh$

= Every long option
needs LONG_OPTIONS
$ echo a | sed --quiet --expression=p --expression p
| a
| a
$ echo p > s; echo a | sed --silent --file=s --file s
| a
| a
$ echo aa | sed --regexp-extended --unbuffered --binary 's/a+/X/'
| X
$ echo a > f; sed --separate = f f
| 1
| a
| 1
| a
$ printf 'a\0b\0' | sed --null-data 1d
% b\0
$ printf 'a\0b\0' | sed --zero-terminated 1d
% b\0

= --line-length is -l
needs LONG_OPTIONS LIST_WRAP
$ echo abcd | sed -n --line-length=3 l
| ab\
| cd$
$ echo abcd | sed -n --line 3 l
| ab\
| cd$

= A long option may be cut short while it stays unambiguous
needs LONG_OPTIONS
$ echo aa | sed --q --r --e='s/a+/X/p' --u
| X
$ echo a | sed --s p
! 1
$ echo a | sed --quieter p
! 1

= A long option with a missing or needless argument is refused
needs LONG_OPTIONS
$ echo a | sed --expression
! 1
$ echo a | sed --quiet=1 p
! 1

= --help and --version write to standard output
needs LONG_OPTIONS
$ sed --help > help; head -n 1 help | grep -c '^Usage: .*sed'
| 1
$ sed --version | head -n 1 | grep -c '^sed (sedbox) [0-9.]*, compatible with GNU sed version 4\.9$'
| 1

= The full help names every long option
needs LONG_OPTIONS FULL_MESSAGES IN_PLACE DEBUG_TRACE LIST_WRAP
$ sed --help > help
$ for option in quiet expression file regexp-extended separate null-data unbuffered line-length \
>     in-place follow-symlinks posix sandbox debug help version; do
>     grep -q -e "--$option" help || echo "no --$option"
> done

= POSIXLY_CORRECT makes N on the last line print nothing
$ echo a | POSIXLY_CORRECT=1 sed N
$ echo a | POSIXLY_CORRECT=1 sed 'v;N'
| a

= POSIXLY_CORRECT turns escapes off in brackets, and keeps the other extensions
$ printf 't\t\\\n' | POSIXLY_CORRECT=1 sed 's/[\t]/X/g'
% X\tX\n
$ printf 'aa\t\n' | POSIXLY_CORRECT=1 sed 's/a\+\t/\U&/;1~1a text'
% AA\t\n
| text

= POSIXLY_CORRECT ends the options at the first operand
$ echo a > f; POSIXLY_CORRECT=1 sed p f -n
| a
| a
! 2

= An unmatched ) is plain only in POSIX mode
needs !BUSYBOX_LENIENT
$ echo 'a)' | sed -E 's/)/X/'
! 1
$ echo 'a)' | POSIXLY_CORRECT=1 sed -E 's/)/X/'
| aX
