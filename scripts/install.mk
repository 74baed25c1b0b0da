##@ Installing and packaging

PREFIX ?= /usr/local
override PREFIX := $(if $(filter ~/%,$(firstword $(PREFIX))),$(HOME)$(PREFIX:~%=%),$(PREFIX))
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
HOOKDIR = $(PREFIX)/share/sedbox

MANUALS := $(sort $(wildcard docs/*.1))

DIST := sedbox-$(VERSION)
DIST_FILES = $(wildcard Makefile Config.in README LICENSE *.c *.h .ci .clang-* .config.default \
	.gitignore configs contrib docs examples libbb regex scripts tests views)

# Archives carry the date of the last commit or, in an unpacked archive, that archive's date.
SOURCE_DATE_EPOCH ?= $(shell [ -e .git ] && git log -1 --format=%ct || date -r Makefile +%s)

CLEAN += deb sedbox_*.deb sedbox-*.tar.gz

.PHONY: install install-links install-hooks install-initramfs-hook install-dracut-module \
	uninstall dist deb

# A system gets the hook for a maker of initramfs images if it has that maker.
if-present = $(shell [ ! -d "$(DESTDIR)$1" ] || echo $2)
USEFUL_HOOKS = $(call if-present,/usr/share/initramfs-tools,install-initramfs-hook) \
	$(call if-present,/usr/lib/dracut,install-dracut-module)

install: all $(USEFUL_HOOKS) ## Install sedbox and its manual pages under PREFIX
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(MANDIR)/man1"
	install -m 755 $(O)/sedbox "$(DESTDIR)$(BINDIR)"
	install -m 644 $(MANUALS) "$(DESTDIR)$(MANDIR)/man1"

install-hooks: install install-initramfs-hook install-dracut-module ## Install, with both hooks

install-initramfs-hook:
	install -d "$(DESTDIR)$(HOOKDIR)"
	install -m 755 contrib/initramfs-hook "$(DESTDIR)$(HOOKDIR)"

install-dracut-module:
	install -d "$(DESTDIR)$(HOOKDIR)/dracut"
	install -m 755 contrib/dracut/module-setup.sh "$(DESTDIR)$(HOOKDIR)/dracut"

# Whether $link leads to the installed sedbox.
IS_OUR_LINK = [ -L "$$link" ] && [ "$$link" -ef "$(DESTDIR)$(BINDIR)/sedbox" ]

# Another program of the same name is left alone: uninstall could not bring it back.
install-links: install ## Install, and link sed and the other built applets to sedbox
	for applet in $(APPLETS); do \
		link="$(DESTDIR)$(BINDIR)/$$applet"; \
		[ ! -L $(O)/$$applet ] || { $(IS_OUR_LINK); } || ln -s sedbox "$$link" || exit; \
	done

uninstall: ## Remove those files, and the links that lead to sedbox
	for applet in $(APPLETS); do \
		link="$(DESTDIR)$(BINDIR)/$$applet"; \
		if $(IS_OUR_LINK); then rm "$$link" || exit; fi; \
	done
	rm -f "$(DESTDIR)$(BINDIR)/sedbox"
	rm -f $(MANUALS:docs/%="$(DESTDIR)$(MANDIR)/man1/%")
	rm -f "$(DESTDIR)$(HOOKDIR)/initramfs-hook" "$(DESTDIR)$(HOOKDIR)/dracut/module-setup.sh"
	[ ! -d "$(DESTDIR)$(HOOKDIR)/dracut" ] || rmdir "$(DESTDIR)$(HOOKDIR)/dracut"
	[ ! -d "$(DESTDIR)$(HOOKDIR)" ] || rmdir "$(DESTDIR)$(HOOKDIR)"

dist: ## Pack the source as build/sedbox-VERSION.tar.gz
	@$(call require,dist)
	@mkdir -p $(O)
	$(call announce,TAR,$(O)/$(DIST).tar.gz)
	$(Q)tar --create --file=$(O)/$(DIST).tar --transform='s,^,$(DIST)/,S' --exclude=__pycache__ \
		--format=ustar --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go=rX \
		--mtime=@$(SOURCE_DATE_EPOCH) $(sort $(DIST_FILES))
	$(Q)gzip -9nf $(O)/$(DIST).tar

deb: all ## Pack this configuration as build/sedbox_VERSION_ARCH.deb
	@$(call require,deb)
	@rm -rf $(O)/deb
	+$(Q)$(MAKE) -s install-hooks DESTDIR=$(O)/deb PREFIX=/usr
	$(Q)SOURCE_DATE_EPOCH=$(SOURCE_DATE_EPOCH) \
		sh scripts/deb.sh $(O) $(VERSION) $$($(CC) $(CFLAGS) -dumpmachine)
