//! Instances of records and classes: sixteen bytes, then the fields.
//!
//! Identity belongs to the *shape*, a table made each time a declaration runs. The names and order
//! of the fields are its *layout*, which has a small id so that an inline cache can hold it. Equal
//! layouts are shared and none is ever freed, so an id never comes to mean something else.

use std::cell::Cell;

use compile::bytecode::{self, RecordForm};
use rustc_hash::FxHashMap;

use super::{Heap, Slot, Str, Table, Tag, Value, address_of, keep, place, trailing};

pub(crate) struct Layout {
    pub(crate) name: &'static str,
    pub(crate) form: RecordForm,
    pub(crate) has_defaults: bool,
    /// What `typeof` gives for an instance.
    pub(super) type_name: &'static Str,
    /// Each field's name, and whether it is read-only.
    pub(super) fields: Box<[(&'static Str, bool)]>,
}

impl Layout {
    pub(crate) fn type_name(&self) -> &Str {
        self.type_name
    }

    pub(crate) fn names(&self) -> impl ExactSizeIterator<Item = &Str> {
        self.fields.iter().map(|&(name, _)| name)
    }

    /// A field's position, and whether it is read-only.
    #[inline(always)]
    pub(in crate::engine) fn field(&self, name: &Str) -> Option<(usize, bool)> {
        let position = self.names().position(|field| std::ptr::eq(field, name))?;
        Some((position, self.fields[position].1))
    }

    pub(in crate::engine) fn instance_tag(&self) -> Tag {
        if self.form == RecordForm::Class { Tag::Object } else { Tag::Record }
    }
}

/// Says "record 'Point'" or "class 'Point'".
impl std::fmt::Display for Layout {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let kind = if self.form == RecordForm::Class { "class" } else { "record" };
        write!(f, "{kind} '{}'", self.name)
    }
}

#[derive(Default)]
pub(super) struct Layouts {
    /// The layout with id `n` is at `n - 1`. Counted references, so that it never moves.
    pub(super) all: Vec<std::rc::Rc<Layout>>,
    ids: FxHashMap<bytecode::Layout, u16>,
    /// By the address of a shape with defaults, for which a table has no room. Marking the shape
    /// marks its builder.
    pub(super) builders: FxHashMap<usize, Slot>,
}

#[repr(C)]
pub(crate) struct Record {
    shape: Cell<&'static Table>,
    pub(in crate::engine) layout: u16,
    fields: u16,
}

impl Record {
    #[inline(always)]
    pub(crate) fn shape(&self) -> &Table {
        self.shape.get()
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = Value<'_>> {
        self.fields().iter().map(Slot::get)
    }

    #[inline(always)]
    pub(in crate::engine) fn fields(&self) -> &[Slot] {
        // SAFETY: `instance_at` is the only maker of a record, and fills this many slots after it.
        unsafe { trailing(self, self.fields.into()) }
    }
}

impl Heap {
    /// The id of a declaration's layout, unless they have run out.
    pub(in crate::engine) fn register_layout(&self, declared: &bytecode::Layout) -> Option<u16> {
        let mut layouts = self.layouts.borrow_mut();
        if let Some(&id) = layouts.ids.get(declared) {
            return Some(id);
        }
        let id = u16::try_from(layouts.all.len() + 1).ok().filter(|&id| id < u16::MAX)?;
        // SAFETY: every collection marks the strings of every layout.
        let string = |text: &str| unsafe { keep(self.string(text)) };
        let type_name = match declared.form {
            RecordForm::Class => string("object"),
            _ => string(&format!("${}", declared.name)),
        };
        let fields = declared.fields.iter().map(|&(name, read)| (string(name), read)).collect();
        let &bytecode::Layout { name, form, has_defaults, .. } = declared;
        let layout = Layout { name, form, has_defaults, type_name, fields };
        layouts.all.push(layout.into());
        layouts.ids.insert(declared.clone(), id);
        Some(id)
    }

    /// The layout of a table that is a shape.
    #[inline(always)]
    pub(crate) fn layout_of(&self, shape: &Table) -> Option<&Layout> {
        let layouts = self.layouts.try_borrow().ok()?;
        let layout = layouts.all.get(usize::from(shape.layout.get()).checked_sub(1)?)?;
        // SAFETY: a layout stays where it is until the heap is dropped.
        Some(unsafe { keep(&**layout) })
    }

    pub(crate) fn layout(&self, record: &Record) -> &Layout {
        self.layout_of(record.shape()).expect("only a shape makes instances")
    }

    pub(in crate::engine) fn set_builder(&self, shape: &Table, builder: Value<'_>) {
        self.layouts.borrow_mut().builders.insert(address_of(shape), Slot::new(builder));
    }

    /// The function that applies a shape's defaults and makes the instance.
    pub(in crate::engine) fn builder<'gc>(&self, shape: &'gc Table) -> Option<Value<'gc>> {
        Some(self.layouts.borrow().builders.get(&address_of(shape))?.get().unbound())
    }

    /// Makes an instance only if that takes no call. There is a value for each field of the shape,
    /// and `tag` is its layout's.
    #[inline(always)]
    pub(in crate::engine) fn try_instance<'a>(
        &self,
        tag: Tag,
        shape: &Table,
        values: impl ExactSizeIterator<Item = Value<'a>>,
    ) -> Option<Value<'_>> {
        let address = self.allocator.try_allocate(instance_size(values.len()))?;
        Some(self.instance_at(address, tag, shape, values))
    }

    pub(in crate::engine) fn instance<'a>(
        &self,
        tag: Tag,
        shape: &Table,
        values: impl ExactSizeIterator<Item = Value<'a>>,
    ) -> Value<'_> {
        self.instance_at(self.allocate(instance_size(values.len())), tag, shape, values)
    }

    #[inline(always)]
    fn instance_at<'a>(
        &self,
        address: usize,
        tag: Tag,
        shape: &Table,
        values: impl ExactSizeIterator<Item = Value<'a>>,
    ) -> Value<'_> {
        debug_assert_eq!(self.layout_of(shape).map(|l| l.fields.len()), Some(values.len()));
        let (layout, fields) = (shape.layout.get(), values.len() as u16);
        // SAFETY: the block is new and has room for the fields, which are all written before
        // anything reads them. The collector marks an instance's shape.
        unsafe {
            let record = place(address, Record { shape: Cell::new(keep(shape)), layout, fields });
            let slots = record.fields().as_ptr();
            values.enumerate().for_each(|(index, value)| (*slots.add(index)).set(value));
            Value::tagged(tag, record)
        }
    }
}

#[inline(always)]
fn instance_size(fields: usize) -> usize {
    size_of::<Record>() + fields * size_of::<Slot>()
}
