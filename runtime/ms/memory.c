/* A ring of all the blocks in use. */
#include "runtime/ms/memory.h"

#include <nmhbasic/ms/errors.h>

#include <stdlib.h>

/* It stands before the caller's bytes, and its size keeps them aligned. */
typedef struct MsBlock {
    struct MsBlock *previous, *next;
    uint64_t size;
    uint64_t use;
} MsBlock;

static MsBlock ms_blocks = {&ms_blocks, &ms_blocks, 0, 0};

size_t ms_bytes_in_use[MS_USE_COUNT];

void *ms_allocate(size_t size, MsUse use, RtSite site) {
    MsBlock *block = calloc(1, sizeof *block + size);
    if (block == NULL)
        ms_fail(MS_OUT_OF_MEMORY, site, "out of memory: %zu more bytes are needed", size);
    *block = (MsBlock){&ms_blocks, ms_blocks.next, size, use};
    block->next->previous = block;
    ms_blocks.next = block;
    ms_bytes_in_use[use] += size;
    return block + 1;
}

void ms_free(void *memory) {
    if (memory == NULL)
        return;
    MsBlock *block = (MsBlock *)memory - 1;
    block->previous->next = block->next;
    block->next->previous = block->previous;
    ms_bytes_in_use[block->use] -= (size_t)block->size;
    free(block);
}

void ms_free_everything(void) {
    MsBlock *block = ms_blocks.next;
    while (block != &ms_blocks) {
        MsBlock *next = block->next;
        free(block);
        block = next;
    }
    ms_blocks.previous = ms_blocks.next = &ms_blocks;
}
