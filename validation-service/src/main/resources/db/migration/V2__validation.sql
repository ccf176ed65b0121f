-- A deleted record, file or authority keeps its row with a null body, so that its version goes on and its id is never reused.
-- Compressing a body would cost more than all else in storing it, so one that fits a page is left as it is.
create table record (
  id uuid primary key,
  version bigint not null,
  body text
) with (toast_tuple_target = 8160);

create table file (
  id uuid primary key,
  version bigint not null,
  body text
);

-- The authorities that a record was given, whatever has been merged since.
create table record_link (
  entity_type text collate "C" not null,
  authority_id bigint not null,
  record_id uuid not null,
  primary key (entity_type, authority_id, record_id)
);

-- Records that fusion-service has merged into another.
create table record_redirect (
  id uuid primary key,
  master_id uuid not null
);

-- Drawn only under the catalogue's exclusive lock, so that changes commit in the order of their numbers.
create sequence authority_change;

create table authority (
  entity_type text collate "C" not null,
  id bigint not null,
  version bigint not null,
  change bigint not null default nextval('authority_change'),
  body text,
  -- The source of the import that wrote it, and the row's key there if it had no numeric id.
  source text,
  import_key uuid,
  -- Null unless it is merged into another.
  master_id bigint,
  -- On the master of a group: the reviewer's field choices, and the body with its gaps filled.
  choices text,
  fused text,
  primary key (entity_type, id)
);
create index on authority (change);
create unique index on authority (entity_type, import_key) where import_key is not null;
create index on authority (entity_type, master_id) where master_id is not null;

-- The one query of a name look-up. Planning it costs more than running it, so it is a function with one plan, in which
-- every step is an index probe whatever the tables' sizes. There is a row even for no ids, to carry last_change.
create function book_counts(of_type text, ids bigint[], with_members boolean)
returns table (authority bigint, books bigint, last_change bigint)
language plpgsql stable set plan_cache_mode = force_generic_plan set enable_seqscan = off set jit = off as $$
begin
  return query
  select asked.id, (
    select count(distinct coalesce((select r.master_id from record_redirect r where r.id = link.record_id), link.record_id))
    from record_link link
    where link.entity_type = of_type and link.authority_id = any(asked.id || array(
      select a.id from authority a where with_members and a.entity_type = of_type and a.master_id = asked.id))),
    (select max(a.change) from authority a)
  from (select) one left join unnest(ids) asked (id) on true;
end $$;

-- authority_id is the master while a merge is in force; bearer_id is the authority that the text belongs to.
create table agent_alias (
  id bigint generated always as identity primary key,
  entity_type text collate "C" not null,
  authority_id bigint not null,
  bearer_id bigint not null,
  text text not null,
  source text not null,
  created_at timestamptz not null default now()
);
create index on agent_alias (entity_type, authority_id);

-- A merge that was revoked, or a distinction that was lifted, keeps its row with a null body: a late repeat then does nothing.
create table authority_merge (
  id uuid primary key,
  number bigint generated always as identity,
  entity_type text collate "C" not null,
  member_ids bigint[] not null,
  body text
);
create index on authority_merge using gin (member_ids) with (fastupdate = off);

create table authority_distinction (
  id uuid primary key,
  entity_type text collate "C" not null,
  member_ids bigint[] not null,
  body text
);
create index on authority_distinction using gin (member_ids) with (fastupdate = off);

-- Names that would have been refused, and were let through by force or by log mode.
create table waiver (
  id bigint generated always as identity primary key,
  forced boolean not null,
  entity_type text collate "C" not null,
  input text not null,
  error text not null,
  authority_id bigint not null,
  best_id bigint,
  best_name text,
  match double precision not null,
  book_count bigint,
  caller text not null,
  created_at timestamptz not null default now()
);
create index on waiver (match, id) where not forced;
create index on waiver (entity_type, authority_id);

create table import (
  id uuid primary key,
  number bigint generated always as identity unique,
  -- False while the file has yet to be read to its end, or to its fault.
  ended boolean not null default false,
  options text not null,
  requested_by text not null,
  correlation_id text,
  created_at timestamptz not null default now(),
  -- A replica holds the import until then. Attempts count the tries since the last progress.
  leased_until timestamptz not null default '-infinity',
  attempts integer not null default 0,
  -- How many of the file's items have been applied.
  applied bigint not null default 0,
  progress double precision not null default 0,
  created bigint not null default 0,
  updated bigint not null default 0,
  unchanged bigint not null default 0,
  refused bigint not null default 0,
  problem_count bigint not null default 0,
  format text,
  encoding text,
  unknown_columns text not null default '[]',
  error text,
  resolution text,
  delivered boolean not null default false
);
create index on import (number) where not delivered;

-- The uploaded file, until it has been read.
create table import_chunk (
  import_id uuid not null,
  number integer not null,
  data bytea not null,
  created_at timestamptz not null default now(),
  primary key (import_id, number)
);
alter table import_chunk alter data set storage external;

-- How often a running import has met each authority row, which tells identical rows apart.
create table import_rank (
  import_id uuid not null,
  key uuid not null,
  seen integer not null,
  primary key (import_id, key)
);

create table import_problem (
  import_id uuid not null,
  number bigint not null,
  body text not null,
  primary key (import_id, number)
);
