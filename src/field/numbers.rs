//! The values of fields.

use super::Field;

/// The values that were given, by field.
///
/// An operation or an entry has about a dozen, so a sorted list is smaller and quicker than a map.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Numbers(Vec<(Field, f64)>);

impl Numbers {
    pub fn get(&self, field: Field) -> Option<f64> {
        let (_, value) = self.0.iter().find(|(known, _)| *known == field)?;
        Some(*value)
    }

    /// Stores a value unchecked. `None` empties the field.
    pub fn set(&mut self, field: Field, value: Option<f64>) {
        let place = self.0.binary_search_by_key(&field, |(known, _)| *known);
        match (place, value) {
            (Ok(place), Some(value)) => self.0[place] = (field, value),
            (Ok(place), None) => _ = self.0.remove(place),
            (Err(place), Some(value)) => self.0.insert(place, (field, value)),
            (Err(_), None) => {}
        }
    }

    /// In the order of the fields.
    pub fn iter(&self) -> impl Iterator<Item = (Field, f64)> {
        self.0.iter().copied()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Extend<(Field, f64)> for Numbers {
    fn extend<I: IntoIterator<Item = (Field, f64)>>(&mut self, values: I) {
        for (field, value) in values {
            self.set(field, Some(value));
        }
    }
}

impl FromIterator<(Field, f64)> for Numbers {
    fn from_iter<I: IntoIterator<Item = (Field, f64)>>(values: I) -> Self {
        let mut numbers = Self::default();
        numbers.extend(values);
        numbers
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_values_are_equal_in_whatever_order_they_were_set() {
        let mut edited = Numbers::from_iter([(Field::Depth, 1.0), (Field::MaxRa, 3.2)]);
        edited.set(Field::Diameter, Some(60.0));
        edited.set(Field::Depth, Some(2.0));
        edited.set(Field::MaxRa, None);

        let direct = Numbers::from_iter([(Field::Diameter, 60.0), (Field::Depth, 2.0)]);
        assert_eq!(edited, direct);
        assert_eq!(edited.get(Field::MaxRa), None);
    }
}
