# Installed under $(docdir)/examples.
nobase_dist_doc_DATA =
