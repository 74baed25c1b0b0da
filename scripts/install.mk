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

.PHONY: install install-links uninstall dist deb

install: all ## Install sedbox, its manual pages and its initramfs hook under PREFIX
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(MANDIR)/man1" "$(DESTDIR)$(HOOKDIR)"
	install -m 755 $(O)/sedbox "$(DESTDIR)$(BINDIR)"
	install -m 644 $(MANUALS) "$(DESTDIR)$(MANDIR)/man1"
	install -m 755 contrib/initramfs-hook "$(DESTDIR)$(HOOKDIR)"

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
	rm -f "$(DESTDIR)$(HOOKDIR)/initramfs-hook"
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
	+$(Q)$(MAKE) -s install DESTDIR=$(O)/deb PREFIX=/usr
	$(Q)SOURCE_DATE_EPOCH=$(SOURCE_DATE_EPOCH) \
		sh scripts/deb.sh $(O) $(VERSION) $(TARGET_SYSTEM)
