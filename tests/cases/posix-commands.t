# POSIX: every command but s.

= Blocks group commands, and nest
$ seq 5 | sed -n '2,4{/3/!{p;p;};=;}'
| 2
| 2
| 2
| 3
| 4
| 4
| 4
$ seq 2 | sed -n '1{
>   p
> }
> 2!{
> }'
| 1

= A semicolon may stand before and after }
$ seq 2 | sed -n '1{p;};2{;p;};p'
| 1
| 1
| 2
| 2

= a queues text until the end of the cycle
$ echo a | sed 'a\
> one
> a\
> two\
> three
> p'
| a
| a
| one
| two
| three

= Queued text is written before n or N reads, and before q
$ seq 2 | sed -e '1a\' -e text -e n
| 1
| text
| 2
$ seq 2 | sed -e '1a\' -e text -e N
| text
| 1
| 2
$ seq 2 | sed -e 'a\' -e text -e q
| 1
| text

= Queued text survives d and -n
$ echo a | sed -e 'a\' -e text -e d
| text
$ echo a | sed -n -e 'a\' -e text
| text

= i writes at once
$ seq 2 | sed -e '2i\' -e text -e p
| 1
| 1
| text
| 2
| 2

= In text, a backslash quotes the next character, and leading blanks stay
$ echo a | sed 'a\
>   indented \\ back\
> \  guarded; } #'
| a
|   indented \ back
|   guarded; } #

= Text may be an empty line
$ printf 'a\\\n\np\n' > s; echo a | sed -f s
| a
| a
|

= Text after a line with no newline starts on a line of its own
$ printf a | sed -e 'a\' -e text
| a
| text

= c replaces a line and starts the next cycle
$ seq 3 | sed -e '2c\' -e new -e 's/$/!/'
| 1!
| new
| 3!

= c replaces a whole range once
$ seq 5 | sed -e '2,4c\' -e new
| 1
| new
| 5
$ seq 3 | sed -e '2,$c\' -e new
| 1
| new
$ seq 3 | sed -e '2,1c\' -e new
| 1
| new
| 3

= c prints for every line under ! or in a block
$ seq 4 | sed -e '2,3!c\' -e new
| new
| 2
| 3
| new
$ seq 4 | sed -e '2,3{c\' -e new -e '}'
| 1
| new
| new
| 4

= c on a range that never closes prints nothing
$ seq 3 | sed -e '2,/none/c\' -e new
| 1

= d starts the next cycle
$ seq 3 | sed '2d;s/$/!/'
| 1!
| 3!

= D drops the first line and restarts without reading
$ seq 4 | sed -n '1{N;N;};=;P;D'
| 3
| 1
| 3
| 2
| 3
| 3
| 4
| 4
$ lines a '' b | sed -n '$!N;P;D'
| a
|
| b

= D with no newline acts as d
$ seq 2 | sed '1D;s/$/!/'
| 2!

= g, G, h, H and x move text between the spaces
$ seq 3 | sed '1h;2H;3g'
| 1
| 2
| 1
| 2
$ seq 2 | sed G
| 1
|
| 2
|
$ seq 3 | sed x
|
| 1
| 2
$ seq 3 | sed -n 'H;${x;l;}'
| \n1\n2\n3$
$ seq 3 | sed -n '1!G;h;$p'
| 3
| 2
| 1

= The hold space is a copy
$ lines ab cd | sed 'h;s/./X/;G;x;y/abcd/ABCD/;H;x'
| Xb
| ab
| AB
| Xd
| cd
| CD

= l shows every byte unambiguously
$ printf 'a\\\a\b\f\r\t\v\033\177\200\377\0 z\n' | sed -n l
| a\\\a\b\f\r\t\v\033\177\200\377\000 z$
$ lines a b | sed -n 'N;l'
| a\nb$
$ echo | sed -n l
| $
$ printf a | sed l
| a$
% a

= l folds long lines, and never inside an escape
needs LIST_WRAP
$ repeat 150 x | sed -n l
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\
| xxxxxxxxxxxx$
$ repeat 69 x | sed -n l
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx$
$ repeat 70 x | sed -n l
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\
| x$
$ { repeat 67 x; printf '\001y\n'; } | sed -n l
| xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\
| \001y$

= n prints and reads the next line
$ seq 4 | sed 'n;d'
| 1
| 3
$ seq 4 | sed -n 'n;p'
| 2
| 4

= n with no next line ends the script
$ seq 3 | sed 'n;s/$/!/'
| 1
| 2!
| 3

= N appends the next line and counts it
$ seq 4 | sed 'N;=;s/\n/-/'
| 2
| 1-2
| 4
| 3-4
$ echo a > f; echo b > g; sed 'N;s/\n/-/' f g
| a-b

= N with no next line prints nothing
needs !GNU_EXTENSIONS
$ seq 3 | sed 'N;s/\n/-/'
| 1-2

= P prints up to the first newline
$ seq 2 | sed -n 'N;P'
| 1
$ echo a | sed P
| a
| a

= q prints the line and stops
$ seq 5 | sed 2q
| 1
| 2
$ seq 5 | sed -n '2{p;q;}'
| 2
$ echo a > f; sed q f f
| a

= r copies a file at the end of the cycle, in order with a
$ lines x y > f; seq 2 | sed -e '1r f' -e '1a\' -e text -e '1r f' -e p
| 1
| 1
| x
| y
| text
| x
| y
| 2
| 2
$ seq 2 | sed -e 'r f' -e q
| 1
| x
| y

= r ignores a missing file, and adds no newline
$ echo a | sed 'r missing'
| a
$ printf x > f; seq 2 | sed 'r f'
| 1
| x2
% x
$ : > f; printf a | sed 'r f'
| a

= r copies a large file
$ seq 40000 > f; echo a | sed 'r f' | cksum
| 2066003289 228896

= A file name runs to the end of the line
$ echo x > 'a b;p}'; echo a | sed 'r   a b;p}'
| a
| x

= w creates its file before any input is read
needs WRITE_FILES
$ echo old > f; sed -e 'w f' -e '/x/w g' < /dev/null; wc -c < f; wc -c < g
| 0
| 0

= w commands that name one file share it
needs WRITE_FILES
$ seq 3 | sed -n -e '1w f' -e 's/2/two/w f' -e '3w f'; cat f
| 1
| two
| 3

= w keeps a missing final newline missing
needs WRITE_FILES
$ printf 'a\nb' | sed -n -e 'w f' -e 'w f'; cat f
| a
| a
| b
% b

= There is no fixed limit on w files
needs WRITE_FILES
$ seq 200 | awk '{ print $1 "w f" $1 }' > s; seq 200 | sed -n -f s; cat f1 f11 f200
| 1
| 11
| 200

= A w file that cannot be opened gives status 4
needs WRITE_FILES
$ echo a | sed 'w missing/f'
! 4

= b jumps to a label, or to the end
$ seq 2 | sed -e '1b skip' -e 's/$/!/' -e ':skip' -e 's/^/>/'
| >1
| >2!
$ seq 2 | sed -e 1b -e 's/$/!/'
| 1
| 2!

= A branch may enter or leave a block
$ seq 2 | sed -e 'b in' -e '/none/{' -e ':in' -e 's/$/!/' -e '1b out' -e 's/$/?/' -e '}' -e ':out'
| 1!
| 2!?

= Labels are told apart by their whole length
$ echo a | sed -e 'b long_label_2' -e ':long_label_1' -e 's/$/1/' -e ':long_label' -e 's/$/0/' \
>     -e ':long_label_2' -e 's/$/2/'
| a2

= t jumps only after a substitution, and clears the flag
$ echo aaa | sed -e ':again' -e 's/a/b/' -e 't again'
| bbb
$ echo a | sed -e 's/a/b/' -e 't one' -e ':one' -e 't two' -e 's/$/!/' -e ':two'
| b!
$ echo a | sed -e 's/a/a/' -e 's/none//' -e t -e 's/$/!/'
| a

= A new cycle clears the flag of t
$ lines a b | sed -e '2t' -e 's/$/!/'
| a!
| b!

= An undefined label gives status 4 before any input is read
needs !BUSYBOX_LENIENT
$ echo a | sed -e p -e 'b nowhere'
! 4

= y maps characters, all at once
$ echo abcab | sed y/abc/bca/
| bcabc
$ echo 'a/b\c' | sed 'y/\/\\/|-/'
% a|b
$ lines 'a b' c | sed 'N;y/\n / \n/'
| a
| b c
$ echo a,b | sed 'y,\,a,;A,'
| A;b
$ echo 'a.[b]*' | sed 'y/.[]*/1234/;y///'
| a12b34

= The = command prints the line number
$ lines a b | sed =
| 1
| a
| 2
| b
$ seq 1234 | sed -n '$='
| 1234

= A comment runs to the end of the line
$ echo a | sed '# p;p
>   # p
> p;#p'
| a
| a

= Faulty commands are refused
$ refuses sed k '{' '{p' '{{p;}' r w 'd 1' '=1'
$ refuses sed y y/ y/a y/a/ y/a/b y/ab/c/ y/a/bc/ y/a/b/1 'y/a/\'

= Faulty commands that BusyBox takes are refused
needs !BUSYBOX_LENIENT
$ refuses sed '}' 'p;}' a i c : '1{p;}}'

= Commands need a separator, and q takes one address
needs !BUSYBOX_LENIENT
$ refuses sed pp 'p p' dp '{p;}p' y/a/b/p 1,2q =x lp
