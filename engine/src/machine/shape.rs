//! Which rows a job has on each level, and how they belong to each other.

use std::collections::{BTreeMap, HashMap};

use poverka_foundation::Message;

use crate::procedure::program::{CONSTANT, Link, Route, Side, SpaceId};
use crate::procedure::{JOB, LevelId, LevelKind, Procedure, QuantityId};
use crate::value::Type;

/// Stands for the group of a row whose whole group is excluded.
pub const NO_ROW: usize = usize::MAX;
/// Bounds an aggregate that pairs every row with every other.
const MAX_PAIRS: usize = 1_000_000;

#[derive(Debug, Default)]
pub struct Shape {
    levels: Vec<LevelShape>,
    links: Vec<LinkShape>,
    pub routes: Vec<Vec<usize>>,
}

#[derive(Debug, Default)]
struct LevelShape {
    rows: usize,
    /// Of a table.
    excluded: Vec<bool>,
    /// Of a group: its rows in the table, excluded ones left out.
    members: Vec<Vec<usize>>,
    /// Of a group: for each row of the table, its group, and its number there counting excluded rows.
    membership: Vec<(usize, usize)>,
}

#[derive(Debug, Default)]
pub struct LinkShape {
    /// The link's rows for outer row `n` are `offsets[n]..offsets[n + 1]`.
    pub offsets: Vec<usize>,
    pub inner: Vec<usize>,
    pub outer: Vec<usize>,
}

impl Shape {
    /// `rows` gives the job's and the tables' rows, by level.
    pub fn new(procedure: &Procedure, rows: &[usize], columns: &[Vec<f64>]) -> Result<Self, Message> {
        let mut shape = Self::default();
        for (level, &rows) in procedure.levels.iter().zip(rows) {
            shape.levels.push(match &level.kind {
                LevelKind::Job | LevelKind::Table { exclude: None, .. } => {
                    LevelShape { rows, ..LevelShape::default() }
                }
                LevelKind::Table { exclude: Some(flag), .. } => LevelShape {
                    rows,
                    excluded: columns[*flag].iter().map(|&flag| flag == 1.0).collect(),
                    ..LevelShape::default()
                },
                LevelKind::Group { table, keys } => shape.group(procedure, *table, keys, columns),
                LevelKind::Neighbours { group } => {
                    LevelShape { rows: shape.rows(*group).saturating_sub(1), ..LevelShape::default() }
                }
            });
        }
        shape.links = procedure
            .program
            .links
            .iter()
            .map(|&link| shape.pair_up(procedure, link))
            .collect::<Result<_, _>>()?;
        shape.routes = procedure.program.routes.iter().map(|&route| shape.follow(procedure, route)).collect();
        Ok(shape)
    }

    pub fn rows(&self, space: impl Into<SpaceId>) -> usize {
        let space: SpaceId = space.into();
        match self.levels.get(space) {
            Some(level) => level.rows,
            None if space == CONSTANT => 1,
            None => self.link(space).inner.len(),
        }
    }

    pub fn link(&self, space: SpaceId) -> &LinkShape {
        &self.links[space - self.levels.len()]
    }

    pub fn is_excluded(&self, level: LevelId, row: usize) -> bool {
        self.levels[level].excluded.get(row) == Some(&true)
    }

    /// From 1: in the row's level, or within its group.
    pub fn row_number(&self, within: Option<LevelId>, row: usize) -> f64 {
        within.map_or(row + 1, |group| self.levels[group].membership[row].1) as f64
    }

    /// The row of `to` that goes with a row of `from`: its group, or a group's first row.
    pub fn row_on(&self, procedure: &Procedure, from: LevelId, row: usize, to: LevelId) -> usize {
        match procedure.levels[to].kind {
            _ if from == to => row,
            LevelKind::Job => 0,
            LevelKind::Group { .. } => self.levels[to].membership[row].0,
            _ => self.levels[from].members[row][0],
        }
    }

    /// Numbers and dates order their groups by value, and texts by first appearance.
    fn group(
        &self,
        procedure: &Procedure,
        table: LevelId,
        keys: &[QuantityId],
        columns: &[Vec<f64>],
    ) -> LevelShape {
        let mut first_seen: HashMap<(QuantityId, u64), usize> = HashMap::new();
        let mut groups: BTreeMap<Vec<i64>, Vec<usize>> = BTreeMap::new();
        (0..self.rows(table)).for_each(|row| {
            let rank = |&key: &QuantityId| match (procedure.quantities[key].kind, columns[key][row].to_bits())
            {
                (Type::Text, bits) => *first_seen.entry((key, bits)).or_insert(row) as i64,
                (_, bits) if (bits as i64) < 0 => bits as i64 ^ i64::MAX,
                (_, bits) => bits as i64,
            };
            groups.entry(keys.iter().map(rank).collect()).or_default().push(row);
        });
        let mut shape =
            LevelShape { membership: vec![(NO_ROW, 0); self.rows(table)], ..LevelShape::default() };
        for rows in groups.into_values() {
            let members: Vec<usize> =
                rows.iter().copied().filter(|&row| !self.is_excluded(table, row)).collect();
            let group = if members.is_empty() { NO_ROW } else { shape.members.len() };
            rows.iter().enumerate().for_each(|(index, &row)| shape.membership[row] = (group, index + 1));
            shape.members.extend((!members.is_empty()).then_some(members));
        }
        LevelShape { rows: shape.members.len(), ..shape }
    }

    fn pair_up(&self, procedure: &Procedure, Link { outer, inner }: Link) -> Result<LinkShape, Message> {
        let nested = outer != JOB && procedure.nests(outer, inner);
        if !nested && self.rows(outer).saturating_mul(self.rows(inner)) > MAX_PAIRS {
            return Err(poverka_tables::message::table_too_long(
                &procedure.levels[inner].name,
                &(MAX_PAIRS / self.rows(outer)),
            ));
        }
        let mut link = LinkShape { offsets: vec![0], ..LinkShape::default() };
        for row in 0..self.rows(outer) {
            match (&procedure.levels[outer].kind, &procedure.levels[inner].kind) {
                _ if !nested => {
                    link.inner.extend((0..self.rows(inner)).filter(|&other| !self.is_excluded(inner, other)))
                }
                (LevelKind::Neighbours { group }, _) if *group == inner => link.inner.extend([row, row + 1]),
                (LevelKind::Neighbours { group }, _) => {
                    link.inner.extend(self.levels[*group].members[row..row + 2].iter().flatten())
                }
                (_, LevelKind::Neighbours { .. }) => {
                    link.inner.extend(row.saturating_sub(1)..self.rows(inner).min(row + 1))
                }
                _ => link.inner.extend(&self.levels[outer].members[row]),
            }
            link.outer.resize(link.inner.len(), row);
            link.offsets.push(link.inner.len());
        }
        Ok(link)
    }

    fn follow(&self, procedure: &Procedure, Route { space, side, level }: Route) -> Vec<usize> {
        let from = procedure.program.level_at(procedure, space, side);
        let start = |row: usize| match side {
            Side::Own | Side::First => row,
            Side::Second => row + 1,
            Side::Inner => self.link(space).inner[row],
            Side::Outer => self.link(space).outer[row],
        };
        (0..self.rows(space)).map(|row| self.row_on(procedure, from, start(row), level)).collect()
    }
}
