# A hint adds one line to a message that is printed anyway. Outputs and statuses are GNU sed's.
needs HINTS

= BSD's -i '' takes the script for a file, and edits nothing
needs IN_PLACE
$ echo a > f; sed -i '' s/a/b/ f
! 2 Hint: -i '' is BSD's
$ sed -Ei '' s/a/b/ f
! 2 Hint: -i '' is BSD's
$ cat f
| a

= With -e it is the '' that is taken for a file, and the edit is made
needs IN_PLACE GNU_EXTENSIONS
$ echo a > f; sed -i '' -e s/a/b/ f
! 2 Hint: -i '' is BSD's
$ sed -e s/b/c/ -i '' f
! 2 Hint: -i '' is BSD's
$ cat f
| c

= BSD's -i .bak takes the suffix for the script
needs IN_PLACE
$ echo a > f; sed -i .bak s/a/b/ f
! 1 Hint: a backup suffix is joined to -i
$ sed -i '~' s/a/b/ f
! 1 Hint: a backup suffix is joined to -i
$ sed -i orig s/a/b/ f
! 1 Hint: a backup suffix is joined to -i
$ cat f; ls -A
| a
| f

= With -e it takes the suffix for a file, and edits with no backup
needs IN_PLACE GNU_EXTENSIONS
$ echo a > f; sed -i .orig -e s/a/b/ f
! 2 Hint: a backup suffix is joined to -i
$ cat f; ls -A
| b
| f

= BSD's -I is an unknown option
$ echo a > f; sed -I '' s/a/b/ f
! 1 Hint: BSD's -I
$ sed -nI.bak s/a/b/ f
! 1 Hint: BSD's -I
$ cat f
| a

= BSD's -l takes the script for a width
needs GNU_EXTENSIONS LIST_WRAP
$ sed -l s/a/b/
! 1 for BSD's -l, use -u
$ echo a > f; sed -l s/a/b/ f
! 1 for BSD's -l, use -u
$ sed s/a/b/ -l
! 1 for BSD's -l, use -u

= A pasted path, address, network or date holds the delimiter
needs EXEC
$ for value in /usr/bin /etc/passwd /proc/1 dir/ http://example.org 10.0.0.0/24 12/22/2026; do
>     sed "s/a/$value/" 2> err; echo $? $(grep -c '^Hint: .*delimiter' err)
> done | uniq
| 1 1
$ sed s//usr/bin/x/g
! 1 holds the delimiter
$ sed s,a,one,two,
! 1 holds the delimiter

= A pasted value holds a newline
$ value=$(lines one two); sed "s/a/$value/"
! 1 Hint: a newline
$ sed "s/$value/a/"
! 1 Hint: a newline
$ sed "/$value/d"
! 1 Hint: a newline

= A group is written without -E
needs !BUSYBOX_LENIENT
$ sed 's/(a)/\1/'
! 1 unless -E is given
$ sed 's/([0-9]+)-([a-z]{2})/\2\1/'
! 1 unless -E is given
$ sed '/(a)\1/p'
! 1 unless -E is given

= A group is written with backslashes under -E
needs !BUSYBOX_LENIENT
$ sed -E 's/\(a\)/\1/'
! 1 Hint: with -E, a group is (...)

= Perl's look-around and plain groups are named as Perl's
$ for regex in 'a(?=b)' 'a(?!b)' '(?<=a)b' '(?<!a)b' '(?:a|b)c'; do
>     sed -E "s/$regex/x/" 2> err; echo $? $(grep -c "^Hint: .*Perl" err)
> done | uniq
| 1 1

= Without -E, which would not help, they are still named as Perl's
$ sed '/(?<=a)(b)\1/p'
! 1 Perl

= The hint is one line, after the message and its caret
$ sed s/a//usr/ 2>&1 | tail -n 2 | awk '{ print $1 }'
| ^
| Hint:

= It is given once, however many messages follow
needs IN_PLACE
$ sed -i '' s/a/b/ missing absent 2> err
? 2
$ grep -c '^sed: ' err; grep -c ^Hint err
| 3
| 1

= A script that runs gets none, whatever it looks like
$ echo 'f(a+b){2} (?=c)' | sed 's/(a+b){2}/X/;s/(?=c)/Y/'
| fX Y
$ echo aa | sed 's/a+/X/;s/(a)/Y/'
| aa
$ echo '(a)' | sed -E 's/\(a\)/X/'
| X

= Options that work get none
needs IN_PLACE GNU_EXTENSIONS LIST_WRAP
$ echo a > .config; echo a > old; sed -e s/a/b/ -i .config old; sed -i '' old; cat .config old
| b
| b
$ echo a | sed -l -e s/a/b/
| b

= Other mistakes in a script get none
$ for script in k s/a/b s/a/b/x "$(lines s/a/b p)" '/a\1/p' \
>     '/[(+{]\1/p' '/\(a\)\2/p' '/[z-a]/p' y/ab/c/; do
>     sed "$script" 2> err; echo $? $(grep -c ^Hint err)
> done | uniq
| 1 0
$ for script in '/(a/p' '/(a)\2/p' '/*a/p' '/[(?=]\1/p' '/a+{/p'; do
>     sed -E "$script" 2> err; echo $? $(grep -c ^Hint err)
> done | uniq
| 1 0

= Other mistakes in the options get none
needs IN_PLACE GNU_EXTENSIONS LIST_WRAP
$ echo a > f; echo a > .config
$ for words in '-Y p' '-l 5 k' '-i k f' '-i.bak k f' '-i p missing' '-e p -i .config missing' \
>     '-e p -i ./missing f' '-e p -i .missing'; do
>     sed $words 2> err; echo $? $(grep -c ^Hint err)
> done | uniq
| 1 0
| 2 0

= A mistyped flag or a bad bracket draws no hint
needs HINTS
$ printf 's/a/b/x\ns/c/d/\n' > s; printf 's/a/b\ns/c/d/\n' > t
$ { sed 's/a/b/x;s/c/d/'; sed -f s; sed -f t; sed 's/1+[z-a]//'; } 2> err
? 1
$ grep -c '^sed: ' err; grep Hint err
| 4
? 1
