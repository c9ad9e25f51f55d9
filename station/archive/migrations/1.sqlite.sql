-- A released migration is never edited. Times are Unix seconds, and `body` is the whole value as JSON.

CREATE TABLE poverka_migrations (id INTEGER PRIMARY KEY, applied_at INTEGER NOT NULL);

CREATE TABLE records (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT NOT NULL,
    kind TEXT NOT NULL,
    starts INTEGER NOT NULL,
    ends INTEGER NOT NULL,
    line INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE UNIQUE INDEX records_by_key ON records (device, kind, starts, line, revision);
CREATE INDEX records_by_time ON records (starts, kind, device);
CREATE INDEX records_by_kind ON records (kind, starts, device);
CREATE INDEX records_by_device ON records (device, starts, kind);
CREATE TRIGGER records_no_update BEFORE UPDATE ON records
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER records_no_delete BEFORE DELETE ON records
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER records_in_order BEFORE INSERT ON records
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM records WHERE id = NEW.id)
        OR EXISTS (SELECT 1 FROM records WHERE (device, kind, starts, line, revision)
            = (NEW.device, NEW.kind, NEW.starts, NEW.line, NEW.revision))
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;

CREATE TABLE calculations (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    kind TEXT NOT NULL,
    starts INTEGER NOT NULL,
    unique_key TEXT,
    number TEXT,
    device TEXT,
    period TEXT,
    line INTEGER,
    meter TEXT,
    procedure_id TEXT,
    verdict TEXT,
    card TEXT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE INDEX calculations_by_time ON calculations (starts, id);
CREATE INDEX calculations_by_kind ON calculations (kind, starts, id);
CREATE INDEX calculations_by_key ON calculations (unique_key);
CREATE INDEX calculations_by_number ON calculations (kind, number, starts, id);
CREATE INDEX calculations_by_line ON calculations (kind, line, starts, id);
CREATE INDEX calculations_by_meter ON calculations (kind, meter, starts, id);
CREATE INDEX calculations_by_verdict ON calculations (kind, verdict, starts, id);
CREATE TRIGGER calculations_no_update BEFORE UPDATE ON calculations
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER calculations_no_delete BEFORE DELETE ON calculations
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER calculations_in_order BEFORE INSERT ON calculations
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM calculations WHERE id = NEW.id)
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;

CREATE TABLE users (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    login TEXT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE INDEX users_by_login ON users (login);
CREATE TRIGGER users_no_update BEFORE UPDATE ON users
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER users_no_delete BEFORE DELETE ON users
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER users_in_order BEFORE INSERT ON users
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM users WHERE id = NEW.id)
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;

CREATE TABLE events (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT NOT NULL,
    starts INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE INDEX events_by_time ON events (starts, id);
CREATE INDEX events_by_device ON events (device, starts, id);
CREATE TRIGGER events_no_update BEFORE UPDATE ON events
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER events_no_delete BEFORE DELETE ON events
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER events_in_order BEFORE INSERT ON events
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM events WHERE id = NEW.id)
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;

CREATE TABLE gaps (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT NOT NULL,
    kind TEXT NOT NULL,
    starts INTEGER NOT NULL,
    ends INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE INDEX gaps_by_time ON gaps (starts, id);
CREATE INDEX gaps_by_end ON gaps (device, kind, ends);
CREATE TRIGGER gaps_no_update BEFORE UPDATE ON gaps
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER gaps_no_delete BEFORE DELETE ON gaps
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER gaps_in_order BEFORE INSERT ON gaps
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM gaps WHERE id = NEW.id)
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;

CREATE TABLE markers (
    id INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    deleted INTEGER NOT NULL CHECK (deleted IN (0, 1)),
    changed_at INTEGER NOT NULL,
    changed_by TEXT NOT NULL CHECK (changed_by <> ''),
    reason TEXT NOT NULL CHECK (revision = 1 OR reason <> ''),
    name TEXT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (id, revision)
) STRICT;
CREATE TRIGGER markers_no_update BEFORE UPDATE ON markers
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER markers_no_delete BEFORE DELETE ON markers
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
CREATE TRIGGER markers_in_order BEFORE INSERT ON markers
    WHEN NEW.revision <> 1 + (SELECT count(*) FROM markers WHERE id = NEW.id)
    BEGIN SELECT RAISE(ABORT, 'the archive is append-only'); END;
