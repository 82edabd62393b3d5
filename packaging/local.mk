pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = nmhbasic.pc
CLEANFILES += nmhbasic.pc
EXTRA_DIST += packaging/nmhbasic.pc.in

# Folders under the prefix are named from the file's own place, so that the prefix can move. The
# file is made each time, because `make install` may be given another prefix.
under_prefix = $(patsubst $(prefix)/%,$${prefix}/%,$(1))
nmhbasic.pc: packaging/nmhbasic.pc.in FORCE
	@prefix='$(prefix)'; folder='$(pkgconfigdir)'; \
	case $$folder in "$$prefix"/*) \
	    prefix='$${pcfiledir}'$$(echo "$${folder#"$$prefix"}" | sed 's|/[^/]*|/..|g');; \
	esac; \
	sed -e "s|@prefix[@]|$$prefix|" \
	    -e 's|@libdir[@]|$(call under_prefix,$(libdir))|' \
	    -e 's|@includedir[@]|$(call under_prefix,$(includedir))|' \
	    -e 's|@version[@]|$(VERSION)|' \
	    -e 's|@instrument[@]|$(INSTRUMENT_FLAGS) $(INSTRUMENT_LIBS)|' \
	    $(srcdir)/packaging/nmhbasic.pc.in > $@.$$$$ && \
	if cmp -s $@.$$$$ $@; then rm $@.$$$$; else mv -f $@.$$$$ $@; fi
FORCE:

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = packaging/bash/nmhbasic

vimsyntaxdir = $(datadir)/vim/vimfiles/syntax
dist_vimsyntax_DATA = packaging/vim/syntax/nmhbasic.vim
vimdetectdir = $(datadir)/vim/vimfiles/ftdetect
dist_vimdetect_DATA = packaging/vim/ftdetect/nmhbasic.vim

# Automake removes files only. These folders are ours alone.
uninstall-hook:
	for folder in '$(pkgincludedir)' '$(pkgdatadir)' '$(docdir)'; do \
	    find '$(DESTDIR)'"$$folder" -depth -type d -exec rmdir {} ';' 2>/dev/null || :; \
	done
