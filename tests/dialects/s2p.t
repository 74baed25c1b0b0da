# The Perl that s2p writes, where random scripts do not reach. `both` runs psed and the Perl.
needs S2P perl

= The program works on bytes whatever the locale or PERL_UNICODE
$ printf '\303\251\351 z\n' > é; echo é > extra; export LC_ALL=C.UTF-8 PERL_UNICODE=SDA PSEDEXTBRE=w
$ FILES='é -' both -n -e 'w out' -e 'r extra' -e 's/\w/x/g;s/^./</;s/[[:alpha:]]/a/g;l' < é
| <\251\351 a$
| é
| <\251\351 a$
| é
$ cat é é | cmp - out
$ s2p p > x.pl; perl -w x.pl € 2>&1 | cut -d : -f 2
|  cannot read €

= Every byte stays data in a regex, a list, a replacement, y and text
$ perl -e 'print map { chr . "\n" } 0..9, 11..255' > bytes
$ perl -ne 'chomp; ($listed, $plain) = (s/\^/~^/r, s{[\\/.*[^\$&]}{\\$&}r);
>     print "$.\{\n/[$listed]/!d\ns/^$plain/$plain&/\ny/$plain/=/\n/^==\$/!d\nc\\\n$plain\n}\n"' bytes > script
$ both -n -f script < bytes | cmp - bytes

= What follows a group in a replacement is no subscript
$ echo a | both 's/\(a\)/\1[0]\1{x}&->[0]\1::x\11/'
| a[0]a{x}a->[0]a::xa1

= A digit may follow a back-reference
$ echo aa1 | both 's/\(a\)\11/X/'
| X

= A label is data too, and may be long
$ label="x; mkdir 'ran' # \$y $(repeat 300 z)"; echo a | both -e "b $label" -e d -e ":$label"; ls
| a

= A branch may enter a block
$ lines a b | both -e 'b in' -e '/z/{' -e 's/^/no/' -e '/z/!{' -e :in -e 's/$/!/' -e '}' -e '}'
| a!
| b!

= Regexes that Perl would warn of run in silence
$ echo a | both 's/\(\)*a/b/;s/\(x\)*b/[\1]/;s/\([[:<:]]\)*z\{0\}/</'
| <[]

= An empty match just after another match does not count
$ echo baaac | both 'h;s/a*/x/gp;g;s/a*/x/3p;g;s/a*/x/5p;d'
| xbxcx
| baaacx

= $ does not match before a last newline
$ echo a | both 'G;s/a$/x/;s/\n$/!/'
| a!

= $ is the last line even if empty files follow
$ lines a b > f; : > g; FILES='g f g g' both -n '$p'
| b

= A range whose lines were skipped
$ seq 6 | both -n 'N;1,3p;5,2p'
| 1
| 2

= l folds without losing a character
$ { repeat 68 x; printf '\t\033y\n'; } | both -n l | tr -s x
| x\
| \t\ey$
$ repeat 140 x | both -n l | awk '{ print length }'
| 70
| 70
| 3

= q writes queued text and leaves seekable input after its line
$ lines a b c > f; s2p -e '1a\' -e more -e 1q > x.pl; { perl -w x.pl; echo then; cat; } < f
| a
| more
| then
| b
| c

= The /dev/std names are the open descriptors
$ lines a b > f; echo in | FILES=f both -e 'w /dev/stdout' -e 'r /dev/stdin' -e 'i\' -e text
| a
| text
| a
| in
| b
| text
| b
$ s2p -n 'w /dev/stderr' > x.pl; { echo first >&2; perl -w x.pl f; } 2> err; cat err
| first
| a
| b

= r sees what w has written, and ignores a file that it cannot read
$ lines a b | both -n -e 'w out' -e 'r missing' -e 'r .' -e '$r out'
| a
| b

= Standard input may be named twice
$ echo a | FILES='- -' both p
| a
| a

= Output does not wait for more input
needs timeout
$ s2p s/a/b/ > x.pl; mkfifo in out; perl -w x.pl < in > out & exec 3> in 4< out
$ echo a >&3; timeout 20 head -n 1 <&4; exec 3>&-; wait
| b

= A missing input stops the run with status 2, and an unreadable one with 4
$ echo a > f; FILES='f missing f' both ''
| a
! 2 missing
$ mkdir folder; FILES='f folder f' both ''
| a
! 4 folder

= A w file that cannot be made is status 4, and with -a only once it is written
$ echo a | both '/z/w no/file'
! 4 no/file
$ echo a | both -a '/z/w no/file'
| a

= A failed write is status 4
needs dev-full
$ s2p p > x.pl; echo a > f; perl -w x.pl f > /dev/full
! 4 cannot write
$ seq 100000 | perl -w x.pl > /dev/full
! 4 cannot write
$ FILES=f both -n 'w /dev/full'
! 4 /dev/full
$ s2p p > /dev/full
! 4 cannot write

= // is the last regex that matched, or until then the first one tried
$ lines x aa bb | both 's/a/1/;s/b/2/;s//3/'
| x
| 13
| 23

= // with no regex before it is status 1
$ echo a | both 'p;s//x/'
| a
! 1 //

= Blocks 50,000 deep translate to a program of linear size
$ lines "$(repeat 50000 '1{')p$(repeat 50000 ';}')" > s; test "$(s2p -f s | wc -c)" -lt 5000000

= Perl takes the first match that it finds, where psed takes the longest
$ echo aab | psed 's/a*\(ab\)*/X/'
| X
$ s2p 's/a*\(ab\)*/X/' > x.pl; echo aab | perl -w x.pl
| Xb

= Perl may end a repeated group on an empty round
$ echo ab | psed 's/\(a*\)*b/[\1]/'
| [a]
$ s2p 's/\(a*\)*b/[\1]/' > x.pl; echo ab | perl -w x.pl
| []

= Perl keeps a nested group from an earlier repeat, where psed forgets it
$ echo aba | psed 's/\(a\(bc*\)*\)*/[\2]/'
| []
$ s2p 's/\(a\(bc*\)*\)*/[\2]/' > x.pl; echo aba | perl -w x.pl
| [b]

= The flag i is translated, and holds for ASCII only
$ printf 'aAb\311\n' > f; FILES=f both "$(printf 's/[A\351]/x/gi')"
% xxb\311\n
