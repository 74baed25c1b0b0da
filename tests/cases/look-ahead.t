# Lines that a script only prints or drops may be passed over many at a time. Builds with and
# without fast paths must give these results. 30,000 numbers fill several buffers.

= Line numbers stay right over lines that are dropped
$ seq 30000 | sed -n '1p;2p;12773p;12774p;12775p;29999p;30000p;30001p'
| 1
| 2
| 12773
| 12774
| 12775
| 29999
| 30000

= Line numbers stay right over lines that are printed
$ seq 30000 > in; awk 'NR != 1 && NR != 20000 && NR != 30000' in > expected
$ sed '1d;20000d;30000d' in | cmp - expected; cat in | sed '30000d;20000d;1d' | cmp - expected

= Lines are counted for = after the last number in the script
$ seq 30000 | sed -n '5p;/^25000$/=;$='
| 5
| 25000
| 30000

= Empty lines are counted and kept
$ yes '' | head -n 70000 > in; sed -n '$=' in; sed '66000s/^/x/' in | grep -n x; sed 1d in | grep -c ''
| 70000
| 66000:x
| 69999

= Many numbered commands each find their line
$ seq 7 97 30000 > picked; awk '{ print $1 "p" }' picked | sort > s; seq 30000 | sed -n -f s | cmp - picked

= A range of numbers is kept, dropped or negated
$ seq 30000 > in; seq 10000 20000 > inside; { seq 9999; seq 20001 30000; } > outside
$ sed -n 10000,20000p in | cmp - inside; sed '10000,20000!d' in | cmp - inside
$ sed 10000,20000d in | cmp - outside; sed -n '10000,20000!p' in | cmp - outside

= A range may mix a number, a regex and $
$ seq 30000 > in
$ ends() { sed -n "$1" in | awk 'NR == 1 { first = $0 } { last = $0 } END { print first, last, NR }'; }
$ ends '100,/^20000$/p'; ends '/^100$/,20000p'; ends '/^20000$/,$p'; ends '20000,/never/p'
| 100 20000 19901
| 100 20000 19901
| 20000 30000 10001
| 20000 30000 10001

= A range that ends before it starts is one line
$ seq 30000 | sed -n '20000,5p;/^25000$/,100p'
| 20000
| 25000

= A range opens again and again
$ seq 30000 | sed -n '/000$/,/002$/p' | awk '{ sum += $0 } END { print NR, sum }'
| 88 1335087

= A range opens late when its first line was dropped before it was tried
$ seq 30000 | sed -n '10000,19999d;15000,20001p'
| 20000
| 20001

= A range inside a block sees only the block's lines
$ seq 30000 | sed -n '/0000$/{/^1/,/^2/p;}'
| 10000
| 20000

= c replaces a long range once
$ seq 30000 | sed '2,29999c\
> gone'
| 1
| gone
| 30000

= Steps and counted ranges keep their pace
needs GNU_EXTENSIONS
$ seq 30000 > in; sed -n '5~12000p' in; sed -n '/^15000$/,+1p;19999,~10000p' in
| 5
| 12005
| 24005
| 15000
| 15001
| 19999
| 20000
$ sed '/^2$/,+29996d' in; sed '0,/^29999$/d' in
| 1
| 29999
| 30000
| 30000

= $ is the last line, and only that
$ seq 30000 > in; sed -n '$p' in; sed '$!d' in; sed '$d' in | tail -n 1
| 30000
| 30000
| 29999

= A line that ends just where a buffer does is not the last
$ yes 1234567 | head -n 16384 > in; sed -n '$=' in; sed '$d' in | grep -c ''
| 16384
| 16383

= $ is in the last file that has lines, and numbers run on through the files
$ seq 20000 > a; seq 20001 30000 > b; : > empty; sed -n '20000,20001p;$=' a empty b empty
| 20000
| 20001
| 30000

= A missing last newline stays missing
$ { seq 30000; printf last; } > in; sed s/never// in | cmp - in; sed -n '$=' in; sed 1,30000d in
| 30001
% last

= It is supplied when the next file's lines follow
$ printf first > a; seq 30000 > b; { echo first; cat b; } > expected; sed s/never// a b | cmp - expected

= A match is found wherever it lies across the end of a buffer
$ yes 1234567 | head -n 8191 > start
$ for pad in 1 2 3 4 5 6 7 8; do
>     { cat start; repeat $pad -; lines needle end; } > in; sed -n /needle/= in
> done | uniq
| 8192

= A line longer than a buffer is one line
$ { seq 100; repeat 150000 x; echo; seq 100; } > in; sed -n '102p;$=' in; sed /never/d in | cmp - in
| 1
| 201

= Anchors hold at each line's ends
$ { seq 3000; lines 'a key' 'key b' '' key; seq 3000; } > in
$ for regex in '^key' 'key$' '^key$' '^$'; do sed -n "/$regex/=" in | paste -s -d ' ' -; done
| 3002 3004
| 3001 3004
| 3004
| 3003

= A regex that matches the empty string touches every line
$ seq 3000 | sed -n '/x*/p' | grep -c ''; seq 3000 | sed 's/x*$/;/' | grep -c ';'
| 3000
| 3000

= Each of many regexes finds its line, in any order
$ for word in golf alpha foxtrot b echo charlie delta; do seq 3000; echo $word; done > in
$ sed -n '/alpha/p;/^b$/p;/charlie/p;s/delta/D/p;/e[c]ho/p;/fox.*t/p;/g.lf/p' in | paste -s -d ' ' -
| golf alpha foxtrot b echo charlie D

= Case is ignored, and alternatives are tried, in lines far ahead
$ { seq 3000; echo NeEdLe; seq 3000; echo pin; seq 3000; } > in
$ sed -n s/needle/found/ip in; sed -E -n '/thread|pin/=' in
| found
| 6002

= So it is outside ASCII
needs UTF8 GNU_EXTENSIONS
$ { yes 'всё хорошо' | head -n 5000; echo ОШИБКА; echo конец; } | LC_ALL=C.UTF-8 sed '/сбой\|ошибка/I!d'
| ОШИБКА

= A line may be printed twice, or printed and dropped
$ seq 3000 > in; sed p in | grep -c ''; sed 'p;d' in | cmp - in; sed -n '/never/!p' in | cmp - in
| 6000

= b and t lead untouched lines around commands
$ seq 3000 | sed -e '/^2000$/!b drop' -e 'b' -e ':drop' -e d
| 2000
$ seq 3000 | sed -e 's/^2000$/x/;t' -e d
| x

= The hold space outlasts the buffers that are passed over
$ seq 30000 | sed -n '2h;/^15000$/H;${x;p;}'
| 2
| 15000

= n and N take the very next line, and it is counted
$ seq 30000 | sed -n '/^10000$/{n;p;};/^20000$/{N;p;};25000p'
| 10001
| 20000
| 20001
| 25000

= q leaves the rest of a stored input unread
$ seq 30000 > in; { sed 20000q | tail -n 1; head -n 1; } < in
| 20000
| 20001

= A w file gets every line, or just its own
needs WRITE_FILES
$ seq 30000 > in; sed -n -e 'w all' -e '/^20000$/w one' in; cmp in all; sed -n '/^25000$/w one' in; cat one
| 25000

= Under -s numbers, ranges and $ start afresh in each file
needs GNU_EXTENSIONS
$ seq 20000 > a; seq 20001 45000 > b; sed -s -n '15000p;$p' a b
| 15000
| 20000
| 35000
| 45000
$ sed -s '3,/never/d' a b
| 1
| 2
| 20001
| 20002

= Under -i each file gets its own lines
needs IN_PLACE
$ seq 30000 > f; { seq 20000; printf last; } > g; sed -i '1d;15001,19999d' f g
$ { seq 2 15000; seq 20000 30000; } | cmp - f; { seq 2 15000; printf '20000\nlast'; } | cmp - g

= Under -i an edit far into the file keeps all before and after it
needs IN_PLACE
$ seq 30000 > f; sed -i 's/^20000$/x/' f; { seq 19999; echo x; seq 20001 30000; } | cmp - f

= Under -z lines end in NUL, and newlines are not counted
needs GNU_EXTENSIONS
$ seq 30000 | tr '5\n' '\n\0' > in; sed -z -n '20000p;$=' in
% 20000\00030000\000
$ sed -z s/never// in | cmp - in; sed -z '/^1\n001$/!d' in
% 1\n001\000

= Without -z a NUL is data
$ { seq 3000 | tr 5 '\0'; printf 'a\0needle\nend\n'; } | sed -n '/needle/=;$='
| 3001
| 3002

= A y at the end of the script translates every line, but not what was printed before it
$ seq 30000 > in; tr 12 21 < in > expected; sed y/12/21/ in | cmp - expected
$ sed -n 'p;y/12/21/' in | cmp - in
$ grep -v 777 in | tr 12 21 > expected; sed '/777/d;y/12/21/' in | cmp - expected

= What y makes is seen by the commands after it
$ seq 30000 | sed -n 'y/1/x/;/xxxxx/='
| 11111

= y leaves alone the newline that ends each line
$ seq 30000 > in; tr 1 x < in > expected; sed 'y/1\n/x,/' in | cmp - expected

= Of many lines that h holds in turn, the last is there when it is wanted
$ seq 30000 > in; sed -n '/^20000$/{x;p;x;};h' in; cat in | sed -n '25000{g;p;=;};h'
| 19999
| 24999
| 25000
$ sed -n '/^100$/,/^29000$/h;${g;p;=;}' in; sed '$!{h;d;};x' in
| 29000
| 30000
| 29999
$ sed '/^20000$/{g;q;};h;y/9/x/' in | tail -n 2
| 1xxxx
| 19999
