# Installing and packaging. `build` runs make with O=out; see tests/build/bin.

= Links are made only on request, hooks only where they are of use, and uninstall removes only what is ours
$ run() { build "$@" DESTDIR="$PWD/a root" PREFIX=/opt && find 'a root' ! -type d | sort; }
$ mkdir -p 'a root/opt/bin' && echo theirs >'a root/opt/bin/9sed'
$ run defconfig install SWITCHES=PSED=y | grep -v /man1/
| a root/opt/bin/9sed
| a root/opt/bin/sedbox
$ (cd "$SOURCE/docs" && ls *.1) >pages && ls 'a root/opt/share/man/man1' | cmp pages
$ mkdir -p 'a root/usr/lib/dracut' && run install | grep share/sedbox
| a root/opt/share/sedbox/dracut/module-setup.sh
$ run install-hooks | grep share/sedbox
| a root/opt/share/sedbox/dracut/module-setup.sh
| a root/opt/share/sedbox/initramfs-hook
$ run install-links | grep bin/
| a root/opt/bin/9sed
| a root/opt/bin/psed
| a root/opt/bin/sed
| a root/opt/bin/sedbox
$ echo a | 'a root/opt/bin/sed' s/a/b/
| b
$ run uninstall
| a root/opt/bin/9sed

= install-links replaces no other sed, and uninstall knows the links of --install
$ mkdir bin && echo theirs >bin/sed && build tiny_defconfig install-links PREFIX="$PWD"
! 2 bin/sed
$ cat bin/sed && rm bin/sed && bin/sedbox --install bin && build uninstall PREFIX="$PWD" && ls bin
| theirs

= What is installed or packed is what was built, with that compiler and those flags
$ copy-source 'a folder' && cd 'a folder' && make -s -j2 tiny_defconfig mipsel CFLAGS="-O1 -DODD_FLAG='\$\$b #c'"
$ cp build/mipsel/sedbox built && make -s O=build/mipsel install deb DESTDIR=root >/dev/null
$ cmp built root/usr/local/bin/sedbox && ls build/mipsel | grep -o '_[a-z]*\.deb'
| _mipsel.deb

= Installed from the archive, the program runs with the source gone
$ build dist && tar -x -z -f out/sedbox-*.tar.gz
$ make -s -j2 -C sedbox-* install PREFIX="$PWD/prefix" && rm -r sedbox-* out
$ echo a | prefix/bin/sedbox sed s/a/b/
| b

= Installed from a clone, the program runs with the source gone
$ copy-source origin && git -C origin init -q -b main && git -C origin add .
$ git -C origin -c user.name=test -c user.email=test@example.invalid commit -q -m Import
$ git clone -q "file://$PWD/origin" clone && make -s -j2 -C clone install PREFIX="$PWD/prefix"
$ git -C clone status --porcelain && rm -rf origin clone
$ echo a | prefix/bin/sedbox sed s/a/b/
| b

= The Debian package installs with dpkg, makes no sed link, and is removed cleanly
$ build deb >/dev/null && mv out/sedbox_*_"$(dpkg --print-architecture)".deb package.deb && rm -r out
$ mkdir -p root/var/lib/dpkg
$ in_root() { PATH=$PATH:/usr/sbin:/sbin dpkg --root=root --log=log --force-not-root "$@" >/dev/null; }
$ in_root --install package.deb && find root/usr ! -type d | sort | grep -v '/man1/.*[dp].1.gz'
| root/usr/bin/sedbox
| root/usr/share/doc/sedbox/README
| root/usr/share/doc/sedbox/copyright
| root/usr/share/man/man1/sedbox.1.gz
| root/usr/share/sedbox/dracut/module-setup.sh
| root/usr/share/sedbox/initramfs-hook
$ grep -o -e '^MIT License' -e 'Unicode, Inc' root/usr/share/doc/sedbox/copyright
| MIT License
| Unicode, Inc
$ echo a | root/usr/bin/sedbox sed s/a/b/
| b
$ in_root --purge sedbox && ! [ -e root/usr/bin/sedbox ]

= Builds in different folders, at different times and umasks, are identical
$ copy-source one && copy-source deeper/two
$ make -s -j2 -C one all lib dist deb >/dev/null
$ (umask 077 && TZ=UTC-9 make -s -C deeper/two O="$PWD/other" all lib dist deb >/dev/null)
$ for file in one/build/sedbox one/build/sedbox.o one/build/*.tar.gz one/build/*.deb; do
> 	cmp "$file" "other/${file##*/}"
> done
