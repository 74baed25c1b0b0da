# Shortcuts that only long inputs earn. Builds with and without them must give these results.

= Lines that no command touches pass whole, and the last is still $
$ { yes plain | head -n 30000; echo a needle; yes more | head -n 30000; printf last; } > in
> sed 's/needle/pin/;$s/^/>/' in > out; grep -c . out; grep -n -e pin -e '>' out; tail -c 5 out
| 60002
| 30001:a pin
| 60002:>last
% >last

= A range stays open over lines that its patterns do not match
$ { yes before | head -n 3000; echo from; yes inside | head -n 3000; echo to; echo after; } > in
> sed -n '/from/,/^to/p' in | uniq -c | awk '{ print $1, $2 }'
| 1 from
| 3000 inside
| 1 to

= Lines that no command touches are still counted
$ { yes plain | head -n 3000; echo needle; echo end; } | sed -n '/needle/='
| 3001

= Appended text comes before the untouched lines that follow it
$ { echo needle; yes plain | head -n 3000; } | sed '/needle/a\
> added' | uniq
| needle
| added
| plain

= // is the regex that the line before tried last, even where it found nothing
$ { echo 'key x'; yes plain | head -n 3000; echo 'key x'; } | sed -n '$s//<&>/p
> /key/{
> /x/d
> }'
| <key> x

= A literal that spans two lines matches neither
$ yes ab | head -n 3000 | sed 's/b\na/-/' | uniq
| ab

= Many alternatives give the same matches before and after a pattern has proved slow
$ seq 20000 | sed -E -n 's/(19|199|1999)(8|98|998)$/<\1,\2>/p' | tail -n 2
| 19<19,8>
| <1999,8>

= A command that is idle for the lines as read still sees what earlier ones made of them
$ { yes plain | head -n 3000; echo old; yes plain | head -n 3000; } |
> sed 's/old/new/;s/new/newer/;/newer/,/^p/s/^/>/' | uniq
| plain
| >newer
| >plain
| plain

= Lines that R takes from the input do not hide a later match
needs GNU_EXTENSIONS
$ { echo take; yes plain | head -n 3; echo take; yes plain | head -n 3; echo needle; echo end; } |
> sed -n 's/needle/pin/p;/take/{R /dev/stdin
> R /dev/stdin
> }' | uniq
| plain
| pin

= What one file held says nothing about the next
$ yes plain | head -n 3000 > a; lines needle end > b; sed -n 's/needle/pin/p' a b a b
| pin
| pin

= Among commands for single lines, blocks, ranges and negations keep their turn
$ seq 6 | sed -n '9p;2p;8p;3{
> 1p;3p
> }
> 7p;4!d;9p;4,5p;4294967300p;4p'
| 2
| 3
| 4
| 4

= A command for a single line sees the line that n or N has moved to
$ seq 6 | sed -n '9p;1n;1p;2p;8p;3N;3p;4p'
| 2
| 3
| 4

= A dot between two letters takes any one byte, but must take one
$ printf 'a.b\na\377b\nab\naxxb\na\tb\n' | sed -n '/a.b/='
| 1
| 2
| 5
$ lines a b | sed 'N;s/a.b/joined/'
| joined

= A search that has proved slow never starts inside a character
needs UTF8 GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ { yes 'xaab xaab xaab' | head -n 3000; lines яaaa 'я aaa'; } | sed -n 's/\b[a-z]aa\b/<&>/p'
| я <aaa>

= Labels and braces with nothing between them lead on to the next command
$ seq 4 | sed -n -e '1ba' -e '2bb' -e '3{' -e '3{' -e 'bc' -e '}' -e '}' -e 's/^/-/' -e ':a' -e ':b' \
> -e '2{' -e '}' -e 'p' -e ':c'
| 1
| 2
| -4

= An ambiguous loop gives the same groups on every line
$ yes 'k=aab,abab;' | head -n 3000 | sed -E 's/=((a|ab|b)*,?)*(;|,)/ <\1|\2|\3>/' | uniq
| k <abab|ab|;>

= A pattern that ends in .* takes the rest of the line, however it began
$ yes 'one two three' | head -n 3000 | sed -E 's/(t|tw)+o.*/<&>/' | uniq
| one <two three>

= A pattern may end in hundreds of certain bytes and $
$ for n in 255 256 257 600; do
> printf 'x%0700d\n' 0 | sed "s/.*0\{$n\}\$/whole/"
> printf 'x%0700d\n' 0 | sed "s/[^x]*0\{$n\}\$/-tail/"
> done | sort | uniq -c | tr -s ' '
|  4 whole
|  4 x-tail

= A long line must hold what every match takes, in order, but not what a match can avoid
needs GNU_EXTENSIONS
$ pad=$(repeat 300 -); lines "${pad}a-7-b$pad" "${pad}b-7-a$pad" "${pad}a-b$pad" "${pad}A7B" > in
$ sed -nE '/a.*[0-9].*b/=' in
| 1
$ sed -nE '/a.*(x|[0-9])(yz)*q?.*b$/I=' in
| 4
$ sed -nE '/a-([0-9]-)?b|nowhere/=' in
| 1
| 3

= A literal of one repeated byte is found just after a run that is too short
$ { repeat 39 a; printf b; repeat 40 a; echo; repeat 39 a; echo; } | sed -n 's/a\{40\}/X/p' | tr -s a
| abX
$ echo abababxababababab | sed 's/ababababab/X/'
| abababxX

= A count with no upper bound needs all of its least, wherever other tries began
$ { yes 'xab xab xab' | head -n 3000; lines xaxaxa. xxaaaa. xaaxaa. xabababa. xababa.; } > in
$ sed -n 's/x[ax]\{6,\}[.]/<&>/p;s/x[ax]\{5,\}[.]$/(&)/p' in
| (xaxaxa.)
| (xxaaaa.)
| (xaaxaa.)
$ sed -nE 's/x(a|b|ab){7,}[.]/<\1>/p' in
| <a>

= Paths that run on past the match and fail leave its groups alone
$ echo 'ab ab ab ab' | sed -E 's/(a|x)(b)((.*)z)?/<\1|\2|\3>/3'
| ab ab <a|b|> ab

= The first byte of a letter is no letter without its second
needs UTF8 GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ { yes 'жук жук' | head -n 3000; printf 'жж\320\nж\320ж\nж\320жж\nЖж\n'; } > in
$ sed -nE '/^(ж|q)+[[:alpha:]]$/I=' in
| 3004
$ sed -nE '/(ж|q)[[:alpha:]]$/I=' in
| 3003
| 3004
$ printf '\302\302x\n§x\n\302x\n' | sed -nE '/^(§|q)+\bx/='
| 2

= A sieve for letters of two bytes passes every case of them, and ASCII in the same set
needs UTF8 GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ { yes 'мимо окна' | head -n 3000; lines 'и РЕКА в' 'и рЕrА В' 'и рекб в' 'ΟΔΌΣ' 'οδός' 'οδόϛ'; } > in
$ sed -n '/ ре[кr]а в/I=;/οδόσ/I=' in
| 3001
| 3002
| 3004
| 3005

= What follows a pattern's leading runs is required, unless it may be nothing
$ lines 'a 1' '  ' 'b2' '' | sed -n '/ *[0-9]/=;/ *[0-9]*$/s/^/>/p'
| 1
| >a 1
| >  
| 3
| >b2
| >
$ echo 'ab, ab' | sed 's/\(x*\)\([^,]*\)*\1[ ,]/X/'
| X ab

= A search that rests on a long line goes on where a match can start
needs GNU_EXTENSIONS
$ { for n in 1 126 127 128 129 130 500; do printf 'ab%s' "$(repeat $n -)"; printf abab1; done; echo; } |
> sed -E 's/(ab)+[0-9]/X/g' | tr -s -
| ab-Xab-Xab-Xab-Xab-Xab-Xab-X

= The bytes before $ are checked first, whatever loops come before them
needs GNU_EXTENSIONS
$ lines abab.c abab.h aa.c .c | sed -nE '/(ab)+\.c$/=;/^(.)\1\.c$/=;/(a|b)*c$|h$/p'
| 1
| abab.c
| abab.h
| 3
| aa.c
| .c

= A pattern meets more kinds of character than it can remember
needs UTF8 GNU_EXTENSIONS
$ LC_ALL=C awk 'BEGIN { for (n = 0; n < 2048; n++) printf "\360%c%c\200", 144 + n / 64, 128 + n % 64 }' > wide
$ { cat wide; echo 'я7'; cat wide; echo 7; } | LC_ALL=C.UTF-8 sed -nE '/^(.|x7)*[яq][0-9]$/='
| 1

= A long count is exact, also once many starts have failed
$ { repeat 3000 'ab '; echo; for n in 11 12 13; do echo "x $(repeat $n a) y"; done; } > text
$ sed -n '/ .\{12\} y/=;/x a\{2,11\} /=;/ \(a\)\{13,\} /=' text
| 2
| 3
| 4
$ sed -n '/[ab].\{6\}[xy]$/p' text | wc -l | tr -d ' '
| 3

= The match that starts first wins, though another ends sooner
needs GNU_EXTENSIONS
$ { repeat 3000 c; echo 'a--b--z'; repeat 3000 c; echo 'a--b--y'; } |
> sed -E 's/.?a.{5}z|.?b/<&>/;s/^c*//'
| <ca--b--z>
| a-<-b>--y

= Going back from the end of a match never starts one inside a character
needs UTF8 GNU_EXTENSIONS
$ { printf 'a\251\n'; repeat 100 é; printf '\na\251\n'; } |
> LC_ALL=C.UTF-8 sed -E 's/ééz|\>/<&>/;s/^é*//'
% a<>\251\n<>\na<>\251\n

= A match starts before the set that is skipped to
needs GNU_EXTENSIONS
$ lines 'ab cd%' '% ~' 'x~y' | sed -E 's/\S+[~%]/<&>/'
| ab <cd%>
| % ~
| <x~>y
$ lines 'ab7' '7' 'a7' | sed -E 's/..[0-9]/<&>/'
| <ab7>
| 7
| a7

= Sets and word edges before a last $ are checked from the end
needs GNU_EXTENSIONS
$ lines 'ab 12' 'ab 1x' 2 | sed -E 's/([a-z]| )*[0-9]\B[0-9 ]\>$/<&>/'
| <ab 12>
| ab 1x
| 2

= A wide character before a last $ is not taken for one byte
needs GNU_EXTENSIONS UTF8
$ lines 'aéé' 'aé' | LC_ALL=C.UTF-8 sed -E 's/(a|b)+[éè].\b$/<&>/'
| <aéé>
| aé

= A large pattern matches after lines that lack its last character
needs GNU_EXTENSIONS
$ run=$(repeat 700 a); lines "$run" "~$run" "$run~" "$run" | sed -nE '/^(a|b){100,300}a*~/='
| 3

= A match is found from its start, however far the pass that seeks it has gone by strides
needs GNU_EXTENSIONS
$ for n in 1 7 8 9 519 520 521 3000; do echo "$(repeat 40 'abcdefg ')$(repeat $n ab)1 z"; done |
> sed -E 's/(a|b|c)+[0-9]/<&>/;s/.* <([ab]*)1> z/\1/' | awk '{ print length($0) / 2 }'
| 1
| 7
| 8
| 9
| 519
| 520
| 521
| 3000

= A sieve that cannot skip finds a window at any place, and none across the end
needs GNU_EXTENSIONS
$ for n in $(seq 200 216); do echo "$(repeat $n a)B"; done | sed -n '/aaa[A-Z]/=' | sed -n '$='
| 17
$ printf 'aaaB%s\n' "$(repeat 200 a)" | sed 'h;s/.*B//;G;s/\n.*//;s/aaa[[:cntrl:]]/X/;s/a*//'
|
$ for n in $(seq 200 216); do lines "$(repeat $n a)"; done | sed -n '/aaa[[:cntrl:]]/='

= Of the paths through a range of counts, none is dropped that alone could match
needs GNU_EXTENSIONS
$ for n in $(seq 15); do echo "a-a-a$(repeat $n -)b"; done | sed -nE '/(a|z)+[^b]{12,14}b/=' | tr '\n' ,
% 8,9,10,11,12,13,14,
$ for n in $(seq 15); do echo "aaa-----aaa$(repeat $n -)b"; done | sed -nE '/(a|z)+[^b]{12,14}b/=' | tr '\n' ,
% 2,3,4,5,6,10,11,12,13,14,

= A DFA goes on after bytes that are not UTF-8, and no set takes them
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ for n in 1 2 3; do printf 'é€\303a\251\342\202b\342\n1\303b2\n1\342\202b2\n1\2512\n1é€b2\n\3031b2\n'; done > f
$ sed -nE '/(1|3)+[^0-9]+2/=' f | tr '\n' ,
% 5,6,11,12,17,18,
$ for n in 1 2 3; do printf '€\n\342\202a\n\202a\n\342a\n\342\202\n'; done | sed -nE '/(€|.a)+$/=' | tr '\n' ,
% 1,6,11,

= A byte of the pattern that is not UTF-8 may match inside a character
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ for n in 1 2; do printf 'ab\néb\nяb\né\n\251b\n'; done | sed -nE '/(x|\xa9)+./=' | tr '\n' ,
% 2,5,7,10,
$ lines 'a éb éb' 'a éb éb' | sed -E 's/(\xc3|\xa9\w|x+y)+/<&>/g'
| a <éb> <éb>
| a <éb> <éb>
$ lines 'é é' 'é é' | sed -E 's/\xc3|(\xa9|\sx)+y/X/g' | LC_ALL=C sed -n l
| X\251 X\251$
| X\251 X\251$

= Such a byte starts no match inside a character beside a class, range, word edge, I or .*
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ for s in '\w/X/' '[a-z]/X/' '[^x]/X/' '[[:xdigit:]]/X/' '[bé]/X/' 'b\b/X/' 'b/X/I'; do
> printf 'éb \251b\n' | sed "s/\xa9$s"; done | uniq
| éb X
$ lines 'voilà tout' | sed 's/.*\xa0//'
| voilà tout
$ lines café | sed -E 's/(.*)\xa9/X/' | LC_ALL=C sed -n l
| caf\303X$
$ for s in b . '[ab]' '[b\xa9]' 'b$'; do lines éb | sed "s/\xa9$s/X/"; done | uniq | LC_ALL=C sed -n l
| \303X$

= Taking a character's first byte does not spoil a longer match that takes all of it
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ lines éa | sed 's/\xc3*.*/X/'
| X
$ lines aéb | sed -E 's/(a|x)+(\xc3?)(\w*)/\3,\2,\1/'
| éb,,a
$ lines aéb | sed -E 's/(a|x)+\xc3(\xa9)+(\w*)/\3,\1/'
| b,a

= A byte that is not UTF-8 adds nothing to a bracket expression
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ printf 'é\251\303 a\n' | sed 's/[a\xa9\xc3]/X/g;s/[^\xa9\xc3X ]/Y/g' | LC_ALL=C sed -n l
| Y\251\303 X$

= A wide character that no literal spells is still taken by the sets and references among them
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ lines 甲乙丙 丙丁戊 甲乙丁丁 丁丁 甲乙丁戊 > f
$ sed -nE '/^(甲乙|丙{2}|丙[^甲]戊)+$/=' f
| 2
$ sed -nE '/^(甲乙|x)+(丙乙|.)\2(乙|y)*$/=' f
| 3

= A list of words matches by its first, last and empty branches
needs GNU_EXTENSIONS
$ lines 1ab2 1cd2 1e2 12 1f2 1xy2 1abcd2 | sed -nE '/1(ab|cd|[e-f]|x*y|)2/=' | tr '\n' ,
% 1,2,3,4,5,6,
$ lines abcdef-x efefab-y | sed -E 's/(ab|cd|ef)+-(z|y|x)/\2\1/'
| xef
| yab

= Ignoring case, a wide character that has none matches only itself
needs GNU_EXTENSIONS UTF8
$ lines '一丁 Ж€ ß ẞ ǅ ǆ' | LC_ALL=C.UTF-8 sed -E 's/一丁+/1/I;s/ж€/2/I;s/ß/3/gI;s/Ǆ/4/gI'
| 1 2 3 ẞ 4 4
$ lines 一一丁 | LC_ALL=C.UTF-8 sed -E 's/(一{1000}){300}|丁/x/I'
| 一一x

= Each of many patterns matches, before and after it has earned a DFA
needs GNU_EXTENSIONS
$ seq 1200 | sed 's/.*/s,^(ab|cd|ef|gh|ij)+(&)([^0-9]|$),\\2=\\1\\3,/' > s
$ for n in $(seq 8); do lines abab1200 abcdefghij700- ij1 ab1201; done | sed -E -f s | sort -u
| 1200=ab
| 1=ij
| 700=ij-
| ab1201

= A pattern with both anchors is checked from its end, and still from its start
needs GNU_EXTENSIONS
$ lines a.com www.a.com wwwa.com a.comm b.a.co .com | sed -nE '/^(.*\.)?a\.com$/='
| 1
| 2
$ lines ab xab abab | sed -E 's/^(a|b){2}$|^$/X/g;s/^(x|y)?ab$/Y/g'
| X
| Y
| abab

= Two common bytes are found together after any number of near misses
$ for n in 0 1 3 4 5 6 7 8 9 200; do lines "$(repeat $n ,x),,y"; done | sed 's/,,/=/;s/.*=//' | uniq
| y
$ for n in 0 1 2 3 200 201; do lines "$(repeat $n -)$(repeat $n a)1"; done | sed -n '/[a-z][0-9]/=' | tr '\n' ,
% 2,3,4,5,6,
$ lines "$(repeat 200 ,x)," ,x | sed -n '/,,/='

= Groups are found beside long counts
needs GNU_EXTENSIONS
$ lines "$(repeat 20 a)bc" "$(repeat 12 a)dbdb" | sed -E 's/^(x|a{20}|[a-c]{10,12})((b|d)+)(c?)/\4\3\2/'
| cbb
| bdbdb
$ lines 123ab456cdd | sed -E 's/[0-9]{3}((a|b)+)[0-9]{2,3}((c)|(d))+/\1,\2,\3,\4,\5/'
| ab,b,d,,d
$ lines 123ab456cd | sed -E 's/[0-9]*[0-9]{3}(a|ab)b?[0-9]{3}(c|cd)/\1,\2/'
| ab,cd

= A DFA goes on as its pattern meets more and more kinds of character
needs GNU_EXTENSIONS
$ set -- a b c d e f g h i j k l m n o p q r s t u v w x y z
$ choice=$(echo "$@" | tr ' ' '|')
$ for c; do lines "-$c${c}a$c-" "-a$c${c}0-" "-a-$c-0"; done | sed -nE "/($choice)+0/=" | sed -n '1p;$p;$='
| 2
| 77
| 26

= What a set said of one wide character is not taken for another
needs GNU_EXTENSIONS UTF8
$ lines 一倀刀吀一 | LC_ALL=C.UTF-8 sed 's/[一刀]/x/g'
| x倀x吀x

= Sets of three-byte characters are skipped to, whatever follows them
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ lines '丁，一。a ，。éb' | sed 's/[，。][一a][，。 ]/1/g;s/[。é]b/2/;s/[ ，]。/3/'
| 丁1a 32
$ lines 'xẛṡṠy' | sed 's/x[ṡ]\{3\}y/1/I;s/ẛ/2/'
| 1
$ printf '\377\377\n' | sed 's/\xff*[一]\?\xff/X/'
| X

# The loops make a DFA run, and each text starts with characters that the pattern does not name.
= Ideographs and syllables are told apart if a pattern names them, in any way
needs GNU_EXTENSIONS UTF8
$ export LC_ALL=C.UTF-8
$ for atom in 七 '[七가]' '[丁-七]' '[^乙丙각가丁-万]' '[一-龥]' '[가-각]'; do lines 乙丙각七가丁万丈 | sed -E "s/($atom|xy)+/_/gI"; done
| 乙丙각_가丁万丈
| 乙丙각_丁万丈
| 乙丙각_가_万丈
| 乙丙각七가丁万_
| _각_가_
| 乙丙_七_丁万丈
$ lines 乙丙。䷀ꀀ힣힤鿿 | sed -E 's/([[:alpha:]]|xy)+/_/g'
| _。䷀_힤_
$ lines 乙丙七 | sed -E 's/(\x83|x.)+/_/' | LC_ALL=C sed -n l
| \344\271\231\344\270\231\344\270_$

= Lines of every short length are found and copied whole, at any place in a buffer
$ awk 'BEGIN { for (n = 0; n < 80; n++) { print line; line = line sprintf("%c", 48 + n % 70) } }' > in
$ awk '{ print "<" $0 ">"; print $0 }' in > want; sed 'h;s/.*/<&>/;G' in | cmp - want

= Lines around half the size of a buffer, and all of it, keep their place among short ones
$ for n in 32766 32767 32768 32769 65534 65535 65536; do echo $n; repeat $n x; echo; done > in
$ awk '{ print; print }' in > want; sed p in | cmp - want; sed 's/y/z/' in | cmp - in

= An anchored match is found on a long line, after others have proved slow
$ { repeat 3000 ab; echo; repeat 3000 ab; echo c; repeat 3000 ab; echo cab; } > in
$ sed 's/^.*\([ab]*\)\(a[ab]\).*c\2$/<\2>/;s/\(ab\)*//' in
|
| c
| <ab>

= Each of thousands of different sets takes its own characters
$ awk 'BEGIN { for (a = 65; a < 91; a++) for (b = 97; b < 123; b++) for (d = 0; d < 4; d++)
> printf "s/^[%c%c%d]\\{3\\}$/%c.%c.%d/\n", a, b, d, a, b, d }' > script
$ lines 0aA 3zZ 2cM 4cM | sed -f script
| A.a.0
| Z.z.3
| M.c.2
| 4cM
