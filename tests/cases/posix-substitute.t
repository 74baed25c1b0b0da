# POSIX: the s command.

= s replaces the first match, the nth, or all
$ echo aaaa | sed s/a/X/
| Xaaa
$ echo aaaa | sed s/a/X/3
| aaXa
$ echo aaaa | sed s/a/X/5
| aaaa
$ echo aaaa | sed s/a/X/g
| XXXX
$ repeat 3000 a | sed 's/a/X/2047;s/X.*//' | wc -c
| 2046

= Matches do not overlap, and a replacement is not searched again
$ echo aaaaa | sed s/aa/a/g
| aaa
$ echo ababa | sed s/aba/X/2
| ababa

= An empty match next to another match is skipped
$ echo baaac | sed 's/a*/x/g'
| xbxcx
$ echo abc | sed 's/x*/-/g'
| -a-b-c-
$ echo baaac | sed 's/a*/x/2'
| bxc
$ echo baaac | sed 's/a*/x/3'
| baaacx
$ echo | sed 's/x*/-/g'
| -

= Anchors hold once under g
$ echo aaa | sed 's/^a/X/g;s/a$/Y/g'
| XaY
$ echo a | sed 's/^/</g;s/$/>/g'
| <a>

= & is the match, and a backslash makes it plain
$ echo abc | sed 's/b/[&&\&\\&]/'
| a[bb&\b]c

= \1 to \9 are the groups
$ echo abcdefghij | sed 's/\(.\)\(.\)\(.\)\(.\)\(.\)\(.\)\(.\)\(.\)\(.\)\(.\)/\9\8\7\6\5\4\3\2\10/'
| ihgfedcba0
$ echo abc | sed 's/\(a\(b\)\)c/\2-\1/'
| b-ab

= A group that took no part is empty
$ echo b | sed -E 's/(a)|(b)/[\1|\2]/'
| [|b]
$ echo b | sed 's/\(a\)*b/[\1]/'
| []

= A backslash and a newline split the line
$ echo a,b | sed 's/,/\
> /'
| a
| b

= Any character may be the delimiter
$ echo a/b | sed 's,/,\,,;s a A ;s;b;\;;'
| A,;
$ echo a1 | sed 's1\11\1\11'
| a11
$ echo 'a&' | sed 's&a&\&\&&'
| &&&
$ echo anb | sed 'sn\nnXn'
| aXb

= The delimiter is ordinary inside brackets
$ echo a/b | sed 's/[/]/-/'
| a-b
$ echo 'a/]b' | sed 's/[]/]/-/g;s/[^]/-]/x/'
| x--b
$ echo a:b | sed 's:[[:punct:]]:-:'
| a-b

= p prints if a replacement was made, even one that changes nothing
$ lines a b | sed s/a/a/p
| a
| a
| b
$ lines aa b | sed -n s/a/X/gp
| XX
$ echo aa | sed -n s/a/X/p2
| aX

= i ignores case
$ echo aAbB | sed 's/a/x/gi;s/[B]/y/i'
| xxyB
$ echo aA | sed 's/\(a\)\1/x/i'
| x
$ echo aB1 | sed 's/[^a-z]/x/ig'
| aBx

= w writes the changed lines
needs WRITE_FILES
$ lines aa b | sed -n 's/a/X/gpw out put'; cat 'out put'
| XX
| XX

= The line may grow or shrink at any place
$ echo abcabc | sed 's/a//g;s/c/CCCC/g;s/^b//;s/CC$//;s/b/bb/'
| CCCCbbCC
$ echo abc | sed 's/.*//;s/^$/empty/'
| empty

= A count of 0 is refused
needs !BUSYBOX_LENIENT
$ refuses sed s/a/b/0

= Faulty s commands are refused
$ refuses sed s s/ s/a s/a/ s/a/b 's/a/b\' 's/a\/b/' s/a/b/k s/a/b/w 's/[/b/'
$ refuses sed "$(printf 's/a\nb/c/')" "$(printf 's/a/b\nc/')" "$(printf 's\na\nb\n')"

= A repeated flag, and a group that the regex lacks, are refused
needs !BUSYBOX_LENIENT
$ refuses sed s/a/b/gg s/a/b/pp s/a/b/1g2 's/a/\1/' 's/\(a\)/\2/'
