-- What every service's schema holds: its place in the event streams, its outbox and inbox, and the API tokens.

create table stream_in (
  clock text not null
);
insert into stream_in values ('');

create table stream_out (
  clock text not null,
  numbered bigint not null,
  published bigint not null
);
insert into stream_out values ('', 0, 0);

-- An event stays here until every service in awaited has applied it.
create table outbox (
  id bigint generated always as identity primary key,
  event_id uuid not null default gen_random_uuid(),
  type text not null,
  data bytea not null,
  tag text,
  correlation_id text,
  created_at timestamptz not null default clock_timestamp(),
  sequence bigint unique,
  after text,
  awaited text[] not null,
  parked boolean not null default false
);
alter table outbox alter data set storage external;

-- Events that came early or failed, and messages that are no event at all.
create table inbox (
  id bigint generated always as identity primary key,
  event_id text unique,
  producer text,
  sequence bigint,
  type text,
  after text,
  message bytea not null,
  received_at timestamptz not null default clock_timestamp(),
  attempts integer not null default 0,
  retry_at timestamptz not null default clock_timestamp(),
  error text,
  parked boolean not null default false
);
alter table inbox alter message set storage external;

create table api_token (
  hash text primary key,
  name text not null,
  role text not null,
  revoked boolean not null,
  created_at timestamptz not null default now()
);

-- Failing to get a lock would otherwise end the caller's transaction.
create function try_lock_table(wanted regclass) returns boolean language plpgsql as $$
begin
  execute format('lock table %s nowait', wanted);
  return true;
exception when lock_not_available then
  return false;
end $$;
