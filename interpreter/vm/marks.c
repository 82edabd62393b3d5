/* Control-C and breakpoints, at no cost to a program that meets neither.
 *
 * The VM tests no flag as it runs. Instead, the signal handler or the debugger swaps the handler of
 * each marked instruction for MARK, which looks the mark up and decides what to do. */
#include "interpreter/vm/bytecode.h"

static Vm *volatile watched;
static Handler mark_handler;

static void set_handler(const Mark *mark, Handler handler) {
    *(volatile Handler *)&mark->at->handler = handler;
}

/* Runs in the signal handler. */
static void mark_all(void) {
    for (Vm *vm = watched; vm != NULL; vm = vm->parent) {
        vm->all_marked = true;
        VECTOR_EACH (const Mark, mark, vm->marks)
            set_handler(mark, mark_handler);
    }
}

static void refresh_mark(const Vm *vm, const Mark *mark) {
    const bool wanted = mark->wanted || (vm->pauses_everywhere && mark->point != NO_POINT);
    set_handler(mark, wanted ? vm_handler(VM_MARK) : mark->handler);
}

static void refresh_marks(Vm *vm) {
    vm->all_marked = false;
    VECTOR_EACH (const Mark, mark, vm->marks)
        refresh_mark(vm, mark);
}

Vm *vm_watch(Vm *vm) {
    Vm *before = watched;
    mark_handler = vm_handler(VM_MARK);
    watched = vm;
    rt_interrupt_hook = mark_all;
    if (rt_interrupted)
        mark_all();
    return before;
}

static bool owns(const Vm *vm, const Word *code) {
    return (uintptr_t)code - (uintptr_t)vm->code.items < (size_t)vm->code.count * sizeof(Word);
}

/* The last mark at or before `code`. It sets `*vm` to the machine that has it. */
static const Mark *last_mark(const Vm **vm, const Word *code) {
    while (!owns(*vm, code))
        *vm = (*vm)->parent;
    const Mark *marks = (*vm)->marks.items;
    int32_t low = 0;
    for (int32_t high = (*vm)->marks.count; high - low > 1;) {
        const int32_t middle = low + (high - low) / 2;
        *(marks[middle].at <= code ? &low : &high) = middle;
    }
    return &marks[low];
}

const Mark *vm_find_mark(const Vm *vm, const Word *code) {
    return last_mark(&vm, code);
}

static void add_place(const Vm *vm, const Word *code, VmPlaces *places) {
    const Mark *mark = last_mark(&vm, code);
    VECTOR_PUSH(*places, (VmPlace){vm, mark->point});
}

/* A record has a frame under it unless it is its procedure's outermost, so the walk counts the
 * activations down as returning would, and then up again. */
void vm_trace_calls(Vm *vm, VmPlaces *places) {
    VECTOR(Procedure *) callees = {0};
    add_place(vm, vm->paused_at, places);
    for (const Unit *top = vm->stack_top; top != vm->stack;) {
        top -= RECORD_UNITS;
        Procedure *callee = top[1].procedure;
        add_place(vm, top[0].code, places);
        VECTOR_PUSH(callees, callee);
        if (--callee->activations > 0)
            top -= callee->frame_units;
    }
    for (int32_t i = 0; i < callees.count; i++)
        callees.items[i]->activations++;
    VECTOR_FREE(callees);
}

bool vm_reach_mark(Vm *vm, const Mark *mark) {
    while (!owns(vm, mark->at))
        vm = vm->parent;
    /* The flag is read after this, so a signal that comes meanwhile is not lost. */
    if (vm->all_marked)
        refresh_marks(vm);
    if (mark->point != NO_POINT)
        return rt_interrupted || mark->wanted || vm->pauses_everywhere;
    rt_poll(mark->site);
    return false;
}

void vm_pause_at(Vm *vm, int32_t point, bool wanted) {
    if (point < 0 || point >= vm->point_marks.count || vm->point_marks.items[point] < 0)
        return;
    Mark *mark = &vm->marks.items[vm->point_marks.items[point]];
    mark->wanted = wanted;
    refresh_mark(vm, mark);
}

void vm_pause_everywhere(Vm *vm, bool wanted) {
    if (vm->pauses_everywhere == wanted)
        return;
    vm->pauses_everywhere = wanted;
    refresh_marks(vm);
}
