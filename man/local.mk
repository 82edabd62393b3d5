dist_man_MANS = \
    man/nmhbasic-bwbasic.7 \
    man/nmhbasic-mmbasic.7 \
    man/nmhbasic.1 \
    man/nmhbasic.7
