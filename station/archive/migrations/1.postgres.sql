-- A released migration is never edited. Times are Unix seconds, and `body` is the whole value as JSON.

CREATE TABLE poverka_migrations (id BIGINT PRIMARY KEY, applied_at BIGINT NOT NULL);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'the archive is append-only';
END $$;

CREATE TABLE records (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT COLLATE "C" NOT NULL,
    kind TEXT COLLATE "C" NOT NULL,
    starts BIGINT NOT NULL,
    ends BIGINT NOT NULL,
    line BIGINT NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES records (id, revision)
);
CREATE UNIQUE INDEX records_by_key ON records (device, kind, starts, line, revision);
CREATE INDEX records_by_time ON records (starts, kind, device);
CREATE INDEX records_by_kind ON records (kind, starts, device);
CREATE INDEX records_by_device ON records (device, starts, kind);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON records EXECUTE FUNCTION refuse_change();

CREATE TABLE calculations (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    kind TEXT COLLATE "C" NOT NULL,
    starts BIGINT NOT NULL,
    unique_key TEXT COLLATE "C",
    number TEXT COLLATE "C",
    device TEXT COLLATE "C",
    period TEXT COLLATE "C",
    line BIGINT,
    meter TEXT COLLATE "C",
    procedure_id TEXT COLLATE "C",
    verdict TEXT COLLATE "C",
    card TEXT COLLATE "C" NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES calculations (id, revision)
);
CREATE INDEX calculations_by_time ON calculations (starts, id);
CREATE INDEX calculations_by_kind ON calculations (kind, starts, id);
CREATE INDEX calculations_by_key ON calculations (unique_key);
CREATE INDEX calculations_by_number ON calculations (kind, number, starts, id);
CREATE INDEX calculations_by_line ON calculations (kind, line, starts, id);
CREATE INDEX calculations_by_meter ON calculations (kind, meter, starts, id);
CREATE INDEX calculations_by_verdict ON calculations (kind, verdict, starts, id);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON calculations EXECUTE FUNCTION refuse_change();

CREATE TABLE users (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    login TEXT COLLATE "C" NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES users (id, revision)
);
CREATE INDEX users_by_login ON users (login);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON users EXECUTE FUNCTION refuse_change();

CREATE TABLE events (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT COLLATE "C" NOT NULL,
    starts BIGINT NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES events (id, revision)
);
CREATE INDEX events_by_time ON events (starts, id);
CREATE INDEX events_by_device ON events (device, starts, id);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events EXECUTE FUNCTION refuse_change();

CREATE TABLE gaps (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    device TEXT COLLATE "C" NOT NULL,
    kind TEXT COLLATE "C" NOT NULL,
    starts BIGINT NOT NULL,
    ends BIGINT NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES gaps (id, revision)
);
CREATE INDEX gaps_by_time ON gaps (starts, id);
CREATE INDEX gaps_by_end ON gaps (device, kind, ends);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON gaps EXECUTE FUNCTION refuse_change();

CREATE TABLE markers (
    id BIGINT NOT NULL,
    revision BIGINT NOT NULL CHECK (revision >= 1),
    deleted BIGINT NOT NULL CHECK (deleted IN (0, 1)),
    changed_at BIGINT NOT NULL,
    changed_by TEXT COLLATE "C" NOT NULL CHECK (changed_by <> ''),
    reason TEXT COLLATE "C" NOT NULL CHECK (revision = 1 OR reason <> ''),
    name TEXT COLLATE "C" NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    replaces BIGINT GENERATED ALWAYS AS (nullif(revision - 1, 0)) STORED,
    PRIMARY KEY (id, revision),
    FOREIGN KEY (id, replaces) REFERENCES markers (id, revision)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON markers EXECUTE FUNCTION refuse_change();
