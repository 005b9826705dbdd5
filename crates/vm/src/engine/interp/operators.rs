//! What each operator means in full, metamethods included. Instructions come here when their quick
//! cases do not apply. Any function here that returns a `Flow` may run code.

use compile::bytecode::Arithmetic;

use super::{Engine, Flow, Thrown};
use crate::engine::{Meta, Str, Table, Tag, Value, floor};
use crate::number::to_number;

/// As in Luau.
const MAX_CHAIN: usize = 100;

/// The operator on two values of which at least one is a vector, if it has a meaning there.
#[inline(always)]
pub(super) fn vector_arithmetic(
    operator: Arithmetic,
    left: Value,
    right: Value,
) -> Option<[f32; 3]> {
    let scales = matches!(operator, Arithmetic::Mul | Arithmetic::Div | Arithmetic::FloorDiv);
    let splat =
        |value: Value| value.as_number().filter(|_| scales).map(|number| [number as f32; 3]);
    let (a, b) = match (left.as_vector(), right.as_vector()) {
        (Some(a), Some(b)) => (a, b),
        (Some(a), None) => (a, splat(right)?),
        (None, b) => (splat(left)?, b?),
    };
    let each =
        |apply: fn(f32, f32) -> f32| [apply(a[0], b[0]), apply(a[1], b[1]), apply(a[2], b[2])];
    Some(match operator {
        Arithmetic::Add => each(|a, b| a + b),
        Arithmetic::Sub => each(|a, b| a - b),
        Arithmetic::Mul => each(|a, b| a * b),
        Arithmetic::Div => each(|a, b| a / b),
        Arithmetic::FloorDiv => each(|a, b| floor(f64::from(a) / f64::from(b)) as f32),
        Arithmetic::Mod | Arithmetic::Pow => return None,
    })
}

pub(super) fn metamethod_of(operator: Arithmetic) -> Meta {
    match operator {
        Arithmetic::Add => Meta::Add,
        Arithmetic::Sub => Meta::Sub,
        Arithmetic::Mul => Meta::Mul,
        Arithmetic::Div => Meta::Div,
        Arithmetic::FloorDiv => Meta::FloorDiv,
        Arithmetic::Mod => Meta::Mod,
        Arithmetic::Pow => Meta::Pow,
    }
}

impl Engine {
    #[inline(always)]
    pub(crate) fn metatable<'a>(&'a self, value: Value<'a>) -> Option<&'a Table> {
        match value.tag() {
            Tag::Table => value.as_table()?.metatable(),
            Tag::Record | Tag::Object => Some(value.as_instance()?.shape()),
            Tag::Userdata => value.as_userdata()?.metatable(),
            Tag::String => Some(self.string_metatable()),
            Tag::Vector => Some(self.vector_metatable()),
            _ => None,
        }
    }

    #[inline(always)]
    pub(crate) fn metamethod<'a>(&'a self, value: Value<'a>, key: Meta) -> Option<Value<'a>> {
        self.heap.metamethod(self.metatable(value)?, key)
    }

    /// What `typeof` returns.
    pub(crate) fn type_of<'a>(&'a self, value: Value<'a>) -> &'a Str {
        if let Some(record) = value.as_instance() {
            return self.heap.layout(record).type_name();
        }
        // Only the host may name a type, so that no script can pass for one of its.
        let from_host = value.as_userdata().filter(|userdata| userdata.data().is_some());
        let name = from_host.and_then(|_| self.metamethod(value, Meta::Type)?.as_string());
        name.or(self.heap.type_name(value).as_string()).expect("a script sees only named types")
    }

    #[cold]
    pub(crate) fn index_fault(&self, object: Value<'_>, key: Value<'_>) -> Thrown {
        let object = self.type_of(object);
        self.fault(match key.as_string().filter(|name| name.len() <= 64) {
            Some(name) => {
                [format!("attempt to index {object} with '").as_bytes(), name, b"'"].concat()
            }
            None => format!("attempt to index {object} with {}", self.type_of(key)).into(),
        })
    }

    pub(super) fn index<'a>(&'a self, mut object: Value<'a>, key: Value<'a>) -> Flow<Value<'a>> {
        for _ in 0..MAX_CHAIN {
            if matches!(object.tag(), Tag::Record | Tag::Object | Tag::Class) {
                return self.member(object, key);
            }
            let own = object.as_table().map(|table| table.get(key));
            let fallback = match own {
                Some(value) if !value.is_nil() => return Ok(value),
                _ => self.metamethod(object, Meta::Index),
            };
            match fallback {
                Some(function) if function.is_function() => {
                    return self.call_with(function, &[object, key]);
                }
                Some(next) => object = next,
                None => return own.ok_or_else(|| self.index_fault(object, key)),
            }
        }
        Err(self.fault("'__index' chain too long; possible loop"))
    }

    pub(super) fn assign<'a>(
        &'a self,
        mut object: Value<'a>,
        key: Value<'a>,
        value: Value<'a>,
    ) -> Flow {
        for _ in 0..MAX_CHAIN {
            if matches!(object.tag(), Tag::Record | Tag::Object | Tag::Class) {
                return self.set_member(object, key, value);
            }
            let table = object.as_table();
            let fallback = self.metamethod(object, Meta::NewIndex);
            match (table, fallback.filter(|_| table.is_none_or(|table| table.get(key).is_nil()))) {
                (_, Some(function)) if function.is_function() => {
                    return self.call_with(function, &[object, key, value]).map(drop);
                }
                (_, Some(next)) => object = next,
                (Some(table), None) => {
                    return table.set(&self.heap, key, value).map_err(|e| self.table_fault(e));
                }
                (None, None) => return Err(self.index_fault(object, key)),
            }
        }
        Err(self.fault("'__newindex' chain too long; possible loop"))
    }

    /// What `object:name()` calls, or nil.
    pub(super) fn method<'a>(&'a self, object: Value<'a>, name: &'a Str) -> Flow<Value<'a>> {
        match (object.tag(), object.as_instance()) {
            (Tag::Record, Some(record)) => self.index(record.shape().into(), name.into()),
            (Tag::Userdata, _) if let Some(any) = self.metamethod(object, Meta::NameCall) => {
                Ok(any)
            }
            _ => self.index(object, name.into()),
        }
    }

    pub(super) fn arithmetic<'a>(
        &'a self,
        operator: Arithmetic,
        left: Value<'a>,
        right: Value<'a>,
    ) -> Flow<Value<'a>> {
        let (a, b) = (to_number(left), to_number(right));
        if let Some((a, b)) = a.zip(b) {
            return Ok(operator.apply(a, b, floor).into());
        }
        let (a, b) = (a.map_or(left, Value::from), b.map_or(right, Value::from));
        match vector_arithmetic(operator, a, b) {
            Some(vector) => Ok(vector.into()),
            None => self.overloaded(metamethod_of(operator), left, right),
        }
    }

    pub(super) fn negate<'a>(&'a self, value: Value<'a>) -> Flow<Value<'a>> {
        match (to_number(value), value.as_vector()) {
            (Some(number), _) => Ok((-number).into()),
            (_, Some(vector)) => Ok(vector.map(|component| -component).into()),
            _ => self.overloaded(Meta::Neg, value, value),
        }
    }

    fn overloaded<'a>(&'a self, key: Meta, left: Value<'a>, right: Value<'a>) -> Flow<Value<'a>> {
        if let Some(function) = self.metamethod(left, key).or_else(|| self.metamethod(right, key)) {
            return self.call_with(function, &[left, right]);
        }
        let (name, left, right) = (&key.name()[2..], self.type_of(left), self.type_of(right));
        let other = if std::ptr::eq(left, right) { String::new() } else { format!(" and {right}") };
        Err(self.fault(format!("attempt to perform arithmetic ({name}) on {left}{other}")))
    }

    pub(super) fn length<'a>(&'a self, value: Value<'a>) -> Flow<Value<'a>> {
        match (self.metamethod(value, Meta::Len), value.as_table(), value.as_string()) {
            (.., Some(string)) => Ok(string.len().into()),
            (Some(function), ..) => match self.call_with(function, &[value, Value::NIL])? {
                length if length.tag() == Tag::Number => Ok(length),
                _ => Err(self.fault("'__len' must return a number")),
            },
            (_, Some(table), _) => Ok(table.length().into()),
            _ => Err(self.type_fault("get length of", value)),
        }
    }

    /// The metamethod of a comparison, which two values of one type must agree on.
    fn shared_metamethod<'a>(&'a self, key: Meta, a: Value<'a>, b: Value<'a>) -> Option<Value<'a>> {
        let function = self.metamethod(a, key).filter(|_| a.tag() == b.tag())?;
        function.raw_equals(self.metamethod(b, key)?).then_some(function)
    }

    pub(super) fn equal(&self, left: Value<'_>, right: Value<'_>) -> Flow<bool> {
        match self.shared_metamethod(Meta::Eq, left, right) {
            Some(function) => Ok(self.call_with(function, &[left, right])?.is_truthy()),
            None => Ok(left.raw_equals(right)),
        }
    }

    pub(super) fn less(&self, left: Value<'_>, right: Value<'_>) -> Flow<bool> {
        if let Some((left, right)) = left.as_number().zip(right.as_number()) {
            return Ok(left < right);
        }
        if let Some((left, right)) = left.as_string().zip(right.as_string()) {
            return self.spend(left.len().min(right.len()) / 1024).map(|()| **left < **right);
        }
        let function = self.shared_metamethod(Meta::Lt, left, right);
        let function = function.ok_or_else(|| self.order_fault(left, "<", right))?;
        Ok(self.call_with(function, &[left, right])?.is_truthy())
    }

    /// For anything but two numbers.
    pub(super) fn less_or_equal(&self, left: Value<'_>, right: Value<'_>) -> Flow<bool> {
        if let Some((left, right)) = left.as_string().zip(right.as_string()) {
            return self.spend(left.len().min(right.len()) / 1024).map(|()| **left <= **right);
        }
        if let Some(function) = self.shared_metamethod(Meta::Le, left, right) {
            return Ok(self.call_with(function, &[left, right])?.is_truthy());
        }
        let function = self.shared_metamethod(Meta::Lt, right, left);
        let function = function.ok_or_else(|| self.order_fault(left, "<=", right))?;
        Ok(!self.call_with(function, &[right, left])?.is_truthy())
    }

    fn order_fault(&self, left: Value<'_>, symbol: &str, right: Value<'_>) -> Thrown {
        let (left, right) = (self.type_of(left), self.type_of(right));
        self.fault(format!("attempt to compare {left} {symbol} {right}"))
    }
}
