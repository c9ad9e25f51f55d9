//! Slows the guessing of passwords: each failure past the first few doubles the wait.

use std::collections::HashMap;
use std::net::IpAddr;
use std::time::{Duration, Instant};

/// For one name from one address, so that a stranger cannot lock a user out from elsewhere.
const FREE_FOR_NAME: u32 = 4;
/// For all names from one address.
const FREE_FOR_ADDRESS: u32 = 20;
const LONGEST_WAIT: Duration = Duration::from_secs(300);
const MEMORY: Duration = Duration::from_secs(3600);

type Key = (IpAddr, Option<String>);

#[derive(Default)]
pub struct Throttle {
    /// How many failures, and when the last was.
    failures: HashMap<Key, (u32, Instant)>,
}

fn keys(address: IpAddr, name: &str) -> [(Key, u32); 2] {
    let name = name.to_lowercase().chars().take(100).collect();
    [((address, Some(name)), FREE_FOR_NAME), ((address, None), FREE_FOR_ADDRESS)]
}

impl Throttle {
    /// Counts the attempt as failed until [`Throttle::forgive`], so that parallel ones gain nothing.
    /// The error is the time left to wait.
    pub fn admit(&mut self, address: IpAddr, name: &str, now: Instant) -> Result<(), Duration> {
        self.failures.retain(|_, (_, last)| now.duration_since(*last) < MEMORY);
        let keys = keys(address, name);
        let wait = |(key, free): &(Key, u32)| {
            let &(count, last) = self.failures.get(key)?;
            let pause = Duration::from_secs(2 << count.checked_sub(*free)?.min(16)).min(LONGEST_WAIT);
            pause.checked_sub(now.duration_since(last)).filter(|left| !left.is_zero())
        };
        if let Some(left) = keys.iter().filter_map(wait).max() {
            return Err(left);
        }
        for (key, _) in keys {
            let failures = self.failures.entry(key).or_insert((0, now));
            *failures = (failures.0 + 1, now);
        }
        Ok(())
    }

    /// The address keeps its other failures: one's own password must not buy guesses at others'.
    pub fn forgive(&mut self, address: IpAddr, name: &str) {
        let [(own, _), (shared, _)] = keys(address, name);
        self.failures.remove(&own);
        self.failures.entry(shared).and_modify(|failures| failures.0 = failures.0.saturating_sub(1));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HERE: IpAddr = IpAddr::V4(std::net::Ipv4Addr::LOCALHOST);

    #[test]
    fn the_wait_doubles_up_to_five_minutes() {
        let (mut throttle, mut now, mut waits) = (Throttle::default(), Instant::now(), Vec::new());
        for _ in 0..14 {
            if let Err(wait) = throttle.admit(HERE, "anna", now) {
                waits.push(wait.as_secs());
                now += wait;
                throttle.admit(HERE, "Anna", now).unwrap();
            }
        }
        assert_eq!(waits, [2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
        assert!(throttle.admit(IpAddr::V6(std::net::Ipv6Addr::LOCALHOST), "anna", now).is_ok());
    }

    #[test]
    fn trying_many_names_is_slowed_even_between_good_logins() {
        let (mut throttle, now) = (Throttle::default(), Instant::now());
        let admitted = (0..100).take_while(|name| {
            let own = throttle.admit(HERE, "own", now).map(|()| throttle.forgive(HERE, "own"));
            own.and_then(|()| throttle.admit(HERE, &name.to_string(), now)).is_ok()
        });
        assert_eq!(admitted.count(), 20);
    }
}
