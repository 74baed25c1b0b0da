# The switch for flash memory: unchanged files are left alone.

= An edit that changes nothing leaves the file, and the flash under it, alone
needs IN_PLACE_SKIP_UNCHANGED
$ echo a > f; touch -d 2001-01-01 f; was=$(stat -c %i.%Y f); sed -i s/z/y/ f; [ "$was" = "$(stat -c %i.%Y f)" ] && cat f
| a

= Output that is a prefix of the file is still a change
needs IN_PLACE
$ seq 3 > f; sed -i '$d' f; cat f; sed -i 1q f; cat f
| 1
| 2
| 1

= With no change, nothing is created, written or renamed
needs IN_PLACE_SKIP_UNCHANGED strace
$ seq 50000 > f; strace -o trace sed -i 's/^1/1/' f
$ grep -E '^(write|rename|link|unlink|f(data)?sync)|O_CREAT' trace
? 1

= A change is found wherever it is
needs IN_PLACE_SKIP_UNCHANGED
$ for script in 1s/1/2/ 25000s/2/3/ '$s/0$/1/' '$p' '$d' 40000q d; do
>     seq 50000 > f; sed "$script" f > expected; sed -i "$script" f; cmp f expected
> done

= An empty or unterminated file that does not change is left alone
needs IN_PLACE_SKIP_UNCHANGED
$ : > f; printf a > g; ln f f2; ln g g2; sed -i s/x/y/ f g; stat -c %h f g
| 2
| 2

= Each file is judged by itself
needs IN_PLACE_SKIP_UNCHANGED
$ echo a > f; echo b > g; echo a > h; ln g g2; sed -i s/a/x/ f g h; cat f g h; stat -c %h g
| x
| b
| x
| 2
