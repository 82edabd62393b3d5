dist_man_MANS = \
    man/nmhbasic-mmbasic.7 \
    man/nmhbasic.1 \
    man/nmhbasic.7
