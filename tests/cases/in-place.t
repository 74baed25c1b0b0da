# In-place editing when nothing goes wrong. tests/safety has the rest.
needs IN_PLACE

= -i replaces each file and prints nothing
$ lines a b > f; lines c > g; sed -i 's/^/>/' f g
$ cat f g; ls -A
| >a
| >b
| >c
| f
| g

= Each file has its own line numbers, last line and hold space
$ lines a b > f; lines c d > g; sed -i '1h;$G;=' f g; cat f g
| 1
| a
| 2
| b
| a
| 1
| c
| 2
| d
| c
$ lines a b > f; lines c d > g; sed -i x f g; cat f g
|
| a
|
| c

= All output goes to the file
$ echo a > f; echo r > r; sed -i -e 'p;l;i\' -e I -e 'a\' -e A -e 'r r' f; echo file:; cat f
| file:
| a
| a$
| I
| a
| A
| r

= A file may be empty before or after
$ : > f; sed -i 's/^/x/' f; wc -c < f
| 0
$ echo a > f; sed -n -i '' f; wc -c < f
| 0

= A missing final newline stays missing in each file
$ printf a > f; printf b > g; sed -i 's/$/!/' f g; cat f g
% a!b!

= A file named twice is edited twice
$ echo a > f; sed -i p f f; cat f
| a
| a
| a
| a

= q ends the file there, and leaves later files alone
$ seq 3 > f; seq 3 > g; sed -i 2q f g; cat f g
| 1
| 2
| 1
| 2
| 3

= A large file is edited whole
$ seq 50000 > f; sed -i '$s/$/!/' f; cksum < f
| 3913471596 288895
$ sed -i '1s/1/2/' f; cksum < f
| 1756752865 288895

= A suffix makes a backup, and replaces an old one
$ echo a > f; echo old > f.bak; sed -i.bak s/a/b/ f; cat f f.bak; ls -A
| b
| a
| f
| f.bak

= A backup is made even if nothing changes
$ echo a > f; sed -i~ s/x/y/ f; cat f~
| a

= Letters after -i are the suffix
$ echo aa > f; sed -iE 's/a+/b/;p' f; ls; cat f
| f
| fE
| aa
| aa
$ echo aa > g; sed -Ei 's/a+/b/' g; cat g
| b

= Each * in the suffix is the file's name
$ echo a > f; sed -i'old_*_*' s/a/b/ f; ls
| f
| old_f_f
$ mkdir saved; sed -i'saved/*' s/b/c/ f; cat f saved/f
| c
| b

= A suffix of * alone makes no backup
$ echo a > f; sed -i'*' s/a/b/ f; ls -A; cat f
| f
| b

= A file in another folder has its backup beside it
$ mkdir d; echo a > d/f; sed -i.bak s/a/b/ d/f; ls -A d
| f
| f.bak
$ sed -i'*.old' s/b/c/ "$PWD/d/f"; cat d/f.old
| b

= A backup in a missing folder gives status 4, and the file stays
$ echo a > f; sed -i'missing/*' s/a/b/ f
! 4
$ cat f; ls -A
| a
| f

= A missing file does not stop the others
$ echo a > f; echo a > g; sed -i s/a/b/ f missing g
! 2
$ cat f g
| b
| b

= -i with no file gives status 4
$ echo a | sed -i p
! 4

= Under -i, - is a file name
$ echo a > ./-; sed -i s/a/b/ -; cat ./-
| b

= The mode is kept, whatever the umask
$ echo a > f; chmod 757 f; (umask 077; sed -i s/a/b/ f); stat -c %a f
| 757

= An owner and group past 16 bits are kept
needs root
$ echo a > f; chown 70000:80000 f; sed -i s/a/b/ f; stat -c %u:%g f
| 70000:80000

= A signal in the middle of an edit leaves the old text and no other file, and is seen by the parent
$ seq 50000 > f; mkfifo pause
$ for signal in TERM USR1 ALRM XCPU; do
>     (ulimit -c 0; interrupted $signal sed -i -e p -e '$r pause' f); kill -l $?
> done 2> /dev/null
| TERM
| USR1
| ALRM
| XCPU
$ seq 50000 | cmp - f; ls -A
| f
| pause

= A signal that is ignored, or harmless, does not stop an edit
$ seq 50000 > f; mkfifo pause; trap '' USR1
$ for signal in USR1 WINCH CHLD; do interrupted $signal sed -i -e 1d -e '$r pause' f; done; head -n 1 f
| 4

= Other hard links keep the old text
$ echo a > f; ln f g; sed -i s/a/b/ f; cat f g
| b
| a

= The backup of a symbolic link is the link
$ echo a > target; ln -s target f; sed -i.bak s/a/b/ f; cat f target; readlink f.bak
| b
| a
| target

= A file can be read into itself
$ lines a b > f; sed -i '1r f' f; cat f
| a
| a
| b
| b

= --in-place takes its suffix after =
needs LONG_OPTIONS
$ echo a > f; sed --in-place s/a/b/ f; sed --in-pl=.bak s/b/c/ f; cat f f.bak
| c
| b

= --follow-symlinks edits the end of a chain of links
needs LONG_OPTIONS
$ mkdir d e; echo a > d/f; ln -s f d/near; ln -s ../d/near e/far; ln -s "$PWD/e/far" absolute
$ sed -i.bak --follow-symlinks s/a/b/ absolute; cat d/f d/f.bak; readlink e/far; ls -A d
| b
| a
| ../d/near
| f
| f.bak
| near
$ sed -i --follow-symlinks s/b/c/ d/f; cat absolute
| c

= --follow-symlinks follows a long link
needs LONG_OPTIONS
$ echo a > f; ln -s "$(repeat 600 ./)f" link; sed -i --follow-symlinks s/a/b/ link; cat f
| b

= --follow-symlinks refuses a loop or a dangling link
needs LONG_OPTIONS
$ ln -s a b; ln -s b a; sed -i --follow-symlinks p a
! 4
$ ln -s missing c; sed -i --follow-symlinks p c
! 4

= With --follow-symlinks, F names the target
needs LONG_OPTIONS GNU_EXTENSIONS
$ echo a > f; ln -s f link; sed -n F link; sed -n --follow-symlinks F link
| link
| f
$ echo a | sed -n --follow-symlinks F -
| -

= Q with a status still replaces the file
needs GNU_EXTENSIONS
$ seq 3 > f; sed -i 2Q5 f
? 5
$ cat f
| 1

= 0r gives every file a header
needs GNU_EXTENSIONS
$ echo head > h; echo a > f; echo b > g; sed -i '0r h' f g; cat f g
| head
| a
| head
| b

= The file is replaced even if nothing changes
needs !IN_PLACE_SKIP_UNCHANGED
$ echo a > f; ln f g; sed -i s/x/y/ f; stat -c %h f
| 1

= -c keeps the inode, so hard and symbolic links see the new text
needs IN_PLACE_COPY
$ seq 3 > f; ln f hard; ln -s f soft; sed -ci 2d soft; cat hard; readlink soft; ls -A
| 1
| 3
| f
| f
| hard
| soft

= Under -c a file may grow, shrink, keep its size or be emptied
needs IN_PLACE_COPY
$ for script in 's/^/more/' 's/.//' y/1/x/ '$p' '$d' 2q d; do
>     seq 30000 > f; sed "$script" f > expected; sed -ci "$script" f; cmp f expected
> done

= The line number that makes the output spill into the new file is not lost
$ seq 20000 > expected; cp expected f; sed -n -i = f; cmp f expected

= Under -c the backup is a copy, even where it was a link
needs IN_PLACE_COPY
$ echo a > f; chmod 640 f; ln f f.bak; echo c > g; sed -ci.bak y/ac/bd/ f g; cat f f.bak g g.bak
| b
| a
| d
| c
$ stat -c '%h %a' f f.bak
| 1 640
| 1 640

= --copy is -c
needs IN_PLACE_COPY LONG_OPTIONS
$ echo a > f; ln f g; sed --copy -i s/a/b/ f; cat g
| b

= A file of most of a buffer is edited whole, wherever the change lies, and so is its backup
$ seq 10000 > old; for n in 1 5000 10000; do cp old f; sed -i.bak "${n}s/^/x/" f
> grep -n x f; tr -d x < f | cmp - old; cmp f.bak old; done; ls -A
| 1:x1
| 5000:x5000
| 10000:x10000
| f
| f.bak
| old
