# System calls and memory of a static build.
needs STATIC uninstrumented

= One line costs at most 10 system calls, exec included
needs strace
$ echo abc | strace -o trace sed s/a/b/
| bbc
$ test "$(grep -c '^[a-z]' trace)" -le 10 || cat trace

= Any number of short lines stream under a 1 MiB cap
$ seq 1000000 | capped 1024 sed 's/1/x/g;$!N;P;D' | tail -n 1
| x000000
$ seq 300000 | capped 1024 sed -E -e 'h;G;s/(1|2)+(.)/\2/;y/3/4/;a\' -e text | wc -l
| 900000

= A large file is edited in place under a 1 MiB cap
needs IN_PLACE
$ seq 500000 > f; capped 1024 sed -i '$s/5/x/' f; tail -n 1 f
| x00000

= A 9 MB line is rearranged under a 40 MiB cap
$ { repeat 4500000 k; printf =; repeat 4500000 v; echo; } > f
$ capped 40960 sed 's/\(.*\)=\(.*\)/\2\1/' f > out; wc -c < out; tr -s kv < out
| 9000001
| vk

= 10,000 regex commands run under a 6 MiB cap
$ seq 10000 | awk '{ print "/(^|\\.)host" $1 "\\.example$/d" }' > s
$ lines host1.example www.host10000.example host10001.example myhost7.example | capped 6144 sed -E -f s
| host10001.example
| myhost7.example

= Patterns that each match once do not each get a DFA
$ seq 4000 | awk '{ print "/(^|\\.)host" $1 "\\.example$/d" }' > s
$ seq 4001 | sed 's/.*/host&.example/' | capped 6144 sed -E -f s
| host4001.example

= One regex may hold 10,000 alternatives
$ lines "/^($(seq 10000 | awk '{ printf "%shost%d\\.example", (NR > 1 ? "|" : ""), $1 }'))\$/d" > s
$ lines host1.example host10000.example host10001.example | sed -E -f s
| host10001.example
