//! Size-class pages with a bitmap of marks, in which a dead object costs nothing.
//!
//! There is no sweep. The marks of the last collection say which blocks are taken, and allocation
//! bumps a pointer through each run of blocks between them. Large blocks come from the system and
//! are told apart by their address alone: it is 8 past a multiple of 16.

use std::alloc::{self, GlobalAlloc, Layout, System};
use std::cell::{Cell, RefCell};

use super::pointer;

const GRANULE: usize = 16;
const PAGE: usize = 32 << 10;
/// One bit for each granule, set only for the first of a block.
type Marks = [Cell<u64>; PAGE / GRANULE / 64];
const FIRST_BLOCK: usize = size_of::<Marks>();
const MAX_SMALL: usize = 2048;
const CLASSES: usize = MAX_SMALL / GRANULE + 1;
/// A run is counted as allocated when it is started, so this bounds the error of that count.
const MAX_RUN: usize = 8 << 10;
/// The word before a large block holds its mark.
const LARGE_HEADER: usize = 8;
/// A block that a table has outgrown is freed without a collection from this size on.
const MIN_OUTGROWN: usize = 256 << 10;
/// How much may be allocated between collections, however little is alive.
const MIN_GROWTH: usize = 1 << 20;

#[derive(Default)]
struct Run {
    next: Cell<usize>,
    end: Cell<usize>,
}

#[derive(Default)]
struct Class {
    pages: Vec<usize>,
    /// How many of `pages` allocation has entered since the last collection.
    entered: usize,
}

pub(in crate::engine) struct Allocator {
    /// By block size in granules.
    runs: [Run; CLASSES],
    classes: RefCell<[Class; CLASSES]>,
    spare_pages: RefCell<Vec<usize>>,
    /// The memory that pages are cut from.
    arenas: RefCell<Vec<(usize, Layout)>>,
    large: RefCell<Vec<(usize, Layout)>>,
    /// Large blocks that are known to be garbage.
    outgrown: RefCell<Vec<usize>>,
    allocated: Cell<usize>,
    threshold: Cell<usize>,
    pub(in crate::engine) limit: Cell<usize>,
    /// Collect after every allocation, and take each block from the system, where a memory checker
    /// can see it freed.
    is_stressed: Cell<bool>,
}

/// Exact up to 256 bytes, and then in four steps to each doubling.
#[inline(always)]
fn block_size(size: usize) -> usize {
    let step = if size <= 256 { GRANULE } else { size.next_power_of_two() / 8 };
    (size + step - 1) & !(step - 1)
}

fn expose(memory: *mut u8, layout: Layout) -> usize {
    if memory.is_null() {
        alloc::handle_alloc_error(layout);
    }
    memory.expose_provenance()
}

/// # Safety
/// `address` is in a page of a living allocator.
#[inline(always)]
unsafe fn marks_of<'a>(address: usize) -> &'a Marks {
    // SAFETY: pages are aligned to their size, and start with their marks.
    unsafe { &*pointer(address & !(PAGE - 1)) }
}

/// The word that holds a block's mark, and the bit.
///
/// # Safety
/// `address` is a block that has not been released.
#[inline(always)]
pub(super) unsafe fn mark_of<'a>(address: usize) -> (&'a Cell<u64>, u64) {
    // SAFETY: a large block follows its header, and any other is in a page.
    unsafe {
        if address & LARGE_HEADER != 0 {
            return (&*pointer(address - LARGE_HEADER), 1);
        }
        let granule = address % PAGE / GRANULE;
        (&marks_of(address)[granule / 64], 1 << (granule % 64))
    }
}

/// The offset of the first marked block at or after `offset`.
fn next_marked(marks: &Marks, offset: usize) -> usize {
    let granule = offset / GRANULE;
    let mut unseen = u64::MAX << (granule % 64);
    for (index, word) in marks.iter().enumerate().skip(granule / 64) {
        if word.get() & unseen != 0 {
            return (index * 64 + (word.get() & unseen).trailing_zeros() as usize) * GRANULE;
        }
        unseen = u64::MAX;
    }
    PAGE
}

impl Allocator {
    pub(super) fn new() -> Allocator {
        Allocator {
            runs: std::array::from_fn(|_| Run::default()),
            classes: RefCell::new(std::array::from_fn(|_| Class::default())),
            spare_pages: RefCell::default(),
            arenas: RefCell::default(),
            large: RefCell::default(),
            outgrown: RefCell::default(),
            allocated: Cell::new(0),
            threshold: Cell::new(MIN_GROWTH),
            limit: Cell::new(usize::MAX),
            is_stressed: Cell::new(false),
        }
    }

    pub(in crate::engine) fn stress(&self) {
        self.is_stressed.set(true);
        self.runs.iter().for_each(|run| run.next.set(run.end.get()));
    }

    pub(super) fn size(&self) -> usize {
        let unused: usize = self.runs.iter().map(|run| run.end.get() - run.next.get()).sum();
        self.allocated.get().saturating_sub(unused)
    }

    /// Whether `bytes` more could be within the limit once the garbage is gone. The collection that
    /// follows has the last word, so the heap never passes twice the limit.
    pub(in crate::engine) fn could_fit(&self, bytes: usize) -> bool {
        let limit = self.limit.get();
        bytes <= limit && self.allocated.get().saturating_add(bytes) / 2 <= limit
    }

    /// Counts `bytes` as allocated, and says whether it is time to collect.
    pub(super) fn charge(&self, bytes: usize) -> bool {
        self.allocated.set(self.allocated.get() + bytes);
        self.allocated.get() > self.threshold.get().min(self.limit.get()) || self.is_stressed.get()
    }

    /// Takes a block from the current run. `size` is not zero.
    #[inline(always)]
    pub(super) fn try_allocate(&self, size: usize) -> Option<usize> {
        if size > MAX_SMALL {
            return None;
        }
        let size = block_size(size);
        let run = self.runs.get(size / GRANULE)?;
        let address = run.next.get();
        if address == run.end.get() {
            return None;
        }
        run.next.set(address + size);
        Some(address)
    }

    pub(super) fn allocate(&self, size: usize, zeroed: bool) -> usize {
        if size > MAX_SMALL || self.is_stressed.get() {
            return self.allocate_large(size, zeroed);
        }
        let address = self.try_allocate(size).unwrap_or_else(|| self.start_run(block_size(size)));
        if zeroed {
            // SAFETY: the block is new, and at least this large.
            unsafe { pointer::<u8>(address).write_bytes(0, size) };
        }
        address
    }

    fn allocate_large(&self, size: usize, zeroed: bool) -> usize {
        let layout = Layout::from_size_align(LARGE_HEADER + size, GRANULE)
            .expect("every kind of object has a size limit far below the address space");
        // SAFETY: the size is not zero.
        let memory =
            unsafe { if zeroed { alloc::alloc_zeroed(layout) } else { alloc::alloc(layout) } };
        let header = expose(memory, layout);
        // SAFETY: the memory is new, and starts with room for the header.
        unsafe { pointer::<u64>(header).write(0) };
        self.large.borrow_mut().push((header, layout));
        self.charge(layout.size());
        header + LARGE_HEADER
    }

    /// Takes note of a block that nothing in the heap refers to any more, and says whether it is
    /// worth a call of `free_outgrown`.
    pub(super) fn outgrow(&self, address: usize, size: usize) -> bool {
        if size >= MIN_OUTGROWN {
            self.outgrown.borrow_mut().push(address - LARGE_HEADER);
        }
        size >= MIN_OUTGROWN
    }

    /// # Safety
    /// No reference into those blocks is used afterwards.
    pub(super) unsafe fn free_outgrown(&self) {
        let mut large = self.large.borrow_mut();
        for header in self.outgrown.take() {
            let index = large.iter().rposition(|&(listed, _)| listed == header);
            let (_, layout) = large.swap_remove(index.expect("a block is outgrown only once"));
            self.allocated.set(self.allocated.get() - layout.size());
            // SAFETY: the block was listed with its layout, and is no longer.
            unsafe { alloc::dealloc(pointer(header), layout) };
        }
    }

    /// Finds the next free blocks of a class, and returns the first.
    fn start_run(&self, size: usize) -> usize {
        let run = &self.runs[size / GRANULE];
        let mut page = run.end.get().saturating_sub(1) & !(PAGE - 1);
        let mut offset = if page == 0 { PAGE } else { run.end.get() - page };
        loop {
            if offset + size > PAGE {
                (page, offset) = (self.enter_page(size), FIRST_BLOCK);
            }
            // SAFETY: `page` is one of this class's pages.
            let free = next_marked(unsafe { marks_of(page) }, offset) - offset;
            if free < size {
                offset += size;
                continue;
            }
            let length = (free.min(MAX_RUN) as u32 / size as u32) as usize * size;
            run.next.set(page + offset + size);
            run.end.set(page + offset + length);
            self.charge(length);
            return page + offset;
        }
    }

    fn enter_page(&self, size: usize) -> usize {
        let class = &mut self.classes.borrow_mut()[size / GRANULE];
        if class.entered == class.pages.len() {
            class.pages.push(self.empty_page());
        }
        class.entered += 1;
        class.pages[class.entered - 1]
    }

    fn empty_page(&self) -> usize {
        let mut spare = self.spare_pages.borrow_mut();
        if spare.is_empty() {
            let mut arenas = self.arenas.borrow_mut();
            let pages = 16 << arenas.len().min(4);
            // Aligned by hand, at the cost of a page.
            let layout = Layout::array::<u64>(pages * PAGE / 8).expect("a few megabytes");
            // Not from the program's allocator: mimalloc leaves gaps between blocks this large, and
            // with huge pages those are resident too, which adds up to a sixth to every object.
            // SAFETY: the size is not zero.
            let arena = expose(unsafe { System.alloc(layout) }, layout);
            arenas.push((arena, layout));
            let whole_pages = arena.div_ceil(PAGE)..(arena + layout.size()) / PAGE;
            spare.extend(whole_pages.rev().map(|index| index * PAGE));
        }
        let page = spare.pop().expect("filled above");
        // SAFETY: the page is inside an arena, and holds no object.
        unsafe { pointer::<Marks>(page).write_bytes(0, 1) };
        page
    }

    pub(super) fn clear_marks(&self) {
        for &page in self.classes.borrow().iter().flat_map(|class| &class.pages) {
            // SAFETY: a class lists only this allocator's pages.
            unsafe { marks_of(page) }.iter().for_each(|word| word.set(0));
        }
    }

    /// Makes every unmarked block available. `external` is what the marked ones hold elsewhere.
    pub(super) fn release_unmarked(&self, external: usize) {
        self.outgrown.borrow_mut().clear();
        let mut live = external;
        let mut spare = self.spare_pages.borrow_mut();
        for (granules, class) in self.classes.borrow_mut().iter_mut().enumerate() {
            let size = granules * GRANULE;
            let mut roomy = Vec::new();
            class.pages.retain(|&page| {
                // SAFETY: a class lists only this allocator's pages.
                let marks = unsafe { marks_of(page) }.iter();
                let used = marks.map(|word| word.get().count_ones() as usize).sum::<usize>() * size;
                live += used;
                // A nearly full page is not worth searching for its few gaps.
                let is_full = used >= (PAGE - FIRST_BLOCK) / 8 * 7;
                match used {
                    0 => spare.push(page),
                    _ if !is_full => roomy.push(page),
                    _ => {}
                }
                is_full
            });
            class.entered = class.pages.len();
            class.pages.append(&mut roomy);
            self.runs[granules].next.set(0);
            self.runs[granules].end.set(0);
        }
        self.large.borrow_mut().retain(|&(header, layout)| {
            // SAFETY: a block is listed with its layout until it is freed, here.
            unsafe {
                let is_marked = pointer::<u64>(header).replace(0) != 0;
                if is_marked {
                    live += layout.size();
                } else {
                    alloc::dealloc(pointer(header), layout);
                }
                is_marked
            }
        });
        self.allocated.set(live);
        self.threshold.set(live + live.max(MIN_GROWTH));
    }
}

impl Drop for Allocator {
    fn drop(&mut self) {
        for (address, layout) in self.large.take() {
            // SAFETY: each is listed with its layout until it is freed.
            unsafe { alloc::dealloc(pointer(address), layout) }
        }
        for (address, layout) in self.arenas.take() {
            // SAFETY: the same, and arenas come from this allocator.
            unsafe { System.dealloc(pointer(address), layout) }
        }
    }
}
