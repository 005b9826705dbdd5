//! What indexing and construction mean in full for records, classes and their objects.

use compile::bytecode::RecordForm;

use super::{Context, Engine, Flow, Returned, Thrown};
use crate::engine::heap::{Layout, Record};
use crate::engine::{Slot, Tag, Value};

impl Engine {
    /// The layout of an instance or of a class object.
    fn layout_behind<'a>(&'a self, value: Value<'a>) -> &'a Layout {
        let shape = value.as_instance().map(Record::shape).or(value.as_table_or_class());
        shape.and_then(|shape| self.heap.layout_of(shape)).expect("the caller checked the tag")
    }

    /// An instance's field, and whether it is read-only.
    pub(super) fn field<'a>(
        &'a self,
        object: Value<'a>,
        key: Value<'_>,
    ) -> Option<(&'a Slot, bool)> {
        let record = object.as_instance()?;
        let (position, is_read_only) = self.heap.layout(record).field(key.as_string()?)?;
        Some((&record.fields()[position], is_read_only))
    }

    /// What indexing a record, object or class gives, if it has such a member.
    pub(super) fn find_member<'a>(
        &'a self,
        object: Value<'a>,
        key: Value<'_>,
    ) -> Option<Value<'a>> {
        if let Some((slot, _)) = self.field(object, key) {
            return Some(slot.get());
        }
        let class = object.as_instance().filter(|_| object.tag() == Tag::Object).map(Record::shape);
        Some(class.or(object.as_table_or_class())?.get(key)).filter(|method| !method.is_nil())
    }

    pub(super) fn member<'a>(&'a self, object: Value<'a>, key: Value<'_>) -> Flow<Value<'a>> {
        self.find_member(object, key).ok_or_else(|| self.missing_member(object, key))
    }

    pub(super) fn set_member(&self, object: Value<'_>, key: Value<'_>, value: Value<'_>) -> Flow {
        let layout = self.layout_behind(object);
        match self.field(object, key) {
            Some((slot, false)) => slot.set(value),
            Some(_) => {
                return Err(
                    self.fault(format!("field {} of {layout} is read-only", self.quote(key)))
                );
            }
            None if object.tag() == Tag::Class => {
                return Err(self.fault(format!("attempt to modify {layout}")));
            }
            None => return Err(self.missing_member(object, key)),
        }
        Ok(())
    }

    #[cold]
    pub(super) fn missing_member(&self, object: Value<'_>, key: Value<'_>) -> Thrown {
        let kind = if object.tag() == Tag::Class { "function" } else { "field" };
        let is_method =
            object.as_instance().is_some_and(|record| record.shape().get(key).is_function());
        let hint = if is_method { "; it has a method of that name" } else { "" };
        let (layout, key) = (self.layout_behind(object), self.quote(key));
        self.fault(format!("{layout} has no {kind} {key}{hint}"))
    }

    /// A value as a message shows it.
    pub(super) fn quote(&self, value: Value<'_>) -> String {
        let mut text = Vec::new();
        self.display_raw(value, &mut text);
        text.truncate(100);
        let text = String::from_utf8_lossy(&text);
        match value.tag() {
            Tag::String => format!("'{text}'"),
            tag if tag < Tag::String => text.into_owned(),
            _ => format!("of type {}", self.type_of(value)),
        }
    }
}

impl Context<'_> {
    /// Any call of a shape or class, which is the first argument.
    pub(super) fn construct(cx: &mut Context<'_>) -> Flow<Returned> {
        let vm: &Engine = cx;
        // A layout is never freed, and the shape and the source stay on the stack.
        let (layout, source) = (vm.layout_behind(cx.arg(0)), cx.arg(1));
        let first = if layout.form == RecordForm::Parens { 1 } else { cx.count() };
        if layout.form != RecordForm::Parens {
            if source.as_table().is_none() && source.as_instance().is_none() {
                let got =
                    if cx.count() < 2 { "nothing".into() } else { vm.type_of(source).to_string() };
                return Err(
                    vm.error(format!("{layout} is built from a table or record, got {got}"))
                );
            }
            for (position, name) in layout.names().enumerate() {
                let value = vm.index(source, name.into())?;
                cx.push(match source.as_table() {
                    Some(table) if value.is_nil() && layout.form == RecordForm::Braces => {
                        table.get_at(position as i64 + 1)
                    }
                    _ => value,
                });
            }
        }
        let shape = cx.arg(0).as_table_or_class().expect("it has a layout");
        let (count, height) = (layout.names().len(), cx.height());
        if let Some(builder) = layout.has_defaults.then(|| vm.heap.builder(shape)).flatten() {
            cx.push(builder);
            for index in first..first + count {
                cx.push(if index < height { cx.get(index) } else { Value::NIL });
            }
            return cx.call_then(count, |_| Ok(Returned(1)));
        }
        let values = (first..first + count).map(|index| cx.get(index));
        cx.ret(vm.heap.instance(layout.instance_tag(), shape, values))
    }
}
