asyncapi: 3.0.0
info:
  title: Recension events
  version: 1.0.0
  description: CloudEvents 1.0 in structured JSON on the durable topic exchange recension. A later release may add fields.
defaultContentType: application/cloudevents+json

channels:
  records.changed:
    address: records.changed
    description: From validation.
    messages:
      event: {$ref: '#/components/messages/records.changed'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  authorities.changed:
    address: authorities.changed
    description: From validation.
    messages:
      event: {$ref: '#/components/messages/authorities.changed'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  files.changed:
    address: files.changed
    description: From validation.
    messages:
      event: {$ref: '#/components/messages/files.changed'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  proposals.created:
    address: proposals.created
    description: From candidate.
    messages:
      event: {$ref: '#/components/messages/proposals.created'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  proposals.withdrawn:
    address: proposals.withdrawn
    description: From candidate.
    messages:
      event: {$ref: '#/components/messages/proposals.withdrawn'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  proposals.updated:
    address: proposals.updated
    description: From approval, and from candidate as a build opens a proposal.
    messages:
      event: {$ref: '#/components/messages/proposals.updated'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  merge.approved:
    address: merge.approved
    description: From approval.
    messages:
      event: {$ref: '#/components/messages/merge.approved'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  merge.revoked:
    address: merge.revoked
    description: From approval.
    messages:
      event: {$ref: '#/components/messages/merge.revoked'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  distinct.declared:
    address: distinct.declared
    description: From approval.
    messages:
      event: {$ref: '#/components/messages/distinct.declared'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  distinct.lifted:
    address: distinct.lifted
    description: From approval.
    messages:
      event: {$ref: '#/components/messages/distinct.lifted'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  merge.applied:
    address: merge.applied
    description: From fusion (validation for authorities).
    messages:
      event: {$ref: '#/components/messages/merge.applied'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  merge.failed:
    address: merge.failed
    description: From fusion (validation for authorities).
    messages:
      event: {$ref: '#/components/messages/merge.failed'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  merge.undone:
    address: merge.undone
    description: From fusion (validation for authorities).
    messages:
      event: {$ref: '#/components/messages/merge.undone'}
    bindings: {$ref: '#/components/channelBindings/exchange'}
  tokens.changed:
    address: tokens.changed
    description: From approval.
    messages:
      event: {$ref: '#/components/messages/tokens.changed'}
    bindings: {$ref: '#/components/channelBindings/exchange'}

operations:
  records.changed: {action: send, channel: {$ref: '#/channels/records.changed'}}
  authorities.changed: {action: send, channel: {$ref: '#/channels/authorities.changed'}}
  files.changed: {action: send, channel: {$ref: '#/channels/files.changed'}}
  proposals.created: {action: send, channel: {$ref: '#/channels/proposals.created'}}
  proposals.withdrawn: {action: send, channel: {$ref: '#/channels/proposals.withdrawn'}}
  proposals.updated: {action: send, channel: {$ref: '#/channels/proposals.updated'}}
  merge.approved: {action: send, channel: {$ref: '#/channels/merge.approved'}}
  merge.revoked: {action: send, channel: {$ref: '#/channels/merge.revoked'}}
  distinct.declared: {action: send, channel: {$ref: '#/channels/distinct.declared'}}
  distinct.lifted: {action: send, channel: {$ref: '#/channels/distinct.lifted'}}
  merge.applied: {action: send, channel: {$ref: '#/channels/merge.applied'}}
  merge.failed: {action: send, channel: {$ref: '#/channels/merge.failed'}}
  merge.undone: {action: send, channel: {$ref: '#/channels/merge.undone'}}
  tokens.changed: {action: send, channel: {$ref: '#/channels/tokens.changed'}}

components:
  channelBindings:
    exchange:
      amqp:
        is: routingKey
        exchange: {name: recension, type: topic, durable: true}

  messages:
    records.changed:
      summary: Records were created, edited or deleted.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: records.changed}
              data: {properties: {items: {items: {$ref: '#/components/schemas/VersionedRecord'}}}}
    authorities.changed:
      summary: Authorities were created, edited or deleted.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: authorities.changed}
              data: {properties: {items: {items: {$ref: '#/components/schemas/VersionedAuthority'}}}}
    files.changed:
      summary: Files were created or edited.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: files.changed}
              data: {properties: {items: {items: {$ref: '#/components/schemas/VersionedFile'}}}}
    proposals.created:
      summary: A build proposes merges.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: proposals.created}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Proposal'}}}}
    proposals.withdrawn:
      summary: Open proposals no longer hold.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: proposals.withdrawn}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Withdrawal'}}}}
    proposals.updated:
      summary: Proposals changed their status.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: proposals.updated}
              data: {properties: {items: {items: {$ref: '#/components/schemas/StatusChange'}}}}
    merge.approved:
      summary: Merges were approved, and are yet to be applied.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: merge.approved}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Merge'}}}}
    merge.revoked:
      summary: Merges are to be undone.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: merge.revoked}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Revocation'}}}}
    distinct.declared:
      summary: A person said that these are not one.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: distinct.declared}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Distinction'}}}}
    distinct.lifted:
      summary: A person took that back.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: distinct.lifted}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Distinction'}}}}
    merge.applied:
      summary: Merges took effect, or a deletion changed a group.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: merge.applied}
              data: {properties: {items: {items: {$ref: '#/components/schemas/MergeOutcome'}}}}
    merge.failed:
      summary: Approved merges could not be applied.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: merge.failed}
              data: {properties: {items: {items: {$ref: '#/components/schemas/Failure'}}}}
    merge.undone:
      summary: Merges were taken back.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: merge.undone}
              data: {properties: {items: {items: {$ref: '#/components/schemas/MergeOutcome'}}}}
    tokens.changed:
      summary: API tokens were made or revoked.
      payload:
        allOf:
          - {$ref: '#/components/schemas/Envelope'}
          - properties:
              type: {const: tokens.changed}
              data: {properties: {items: {items: {$ref: '#/components/schemas/ApiToken'}}}}

  schemas:
    Id:
      description: A UUID for a record, work or file, and an integer for an authority.
      type: [string, integer]
    EntityType: {enum: [record, work, file, author, publisher, binder, container]}
    Kind: {enum: [duplicate, work, alias, ungroup]}
    Envelope:
      type: object
      required: [specversion, id, source, type, time, datacontenttype, sequence, after, data]
      properties:
        specversion: {type: string}
        id: {type: string, format: uuid}
        source: {type: string}
        type: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        sequence: {type: string}
        after: {type: string}
        correlationid: {type: string}
        data: {$ref: '#/components/schemas/Batch'}
    Batch:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {type: object}}
    Record:
      type: object
      properties:
        source: {type: string}
        source_id: {type: string}
        type: {type: string}
        title: {type: string}
        subtitle: {type: string}
        contributors: {type: array, items: {$ref: '#/components/schemas/Contributor'}}
        publisher: {type: string}
        publisher_id: {type: integer}
        container: {type: string}
        container_id: {type: integer}
        binder: {type: string}
        binder_id: {type: integer}
        year: {type: integer}
        volume: {type: string}
        issue: {type: string}
        pages: {type: string}
        edition: {type: string}
        series: {type: string}
        series_volume: {type: string}
        language: {type: string}
        format: {type: string}
        abstract: {type: string}
        identifiers: {type: object, additionalProperties: {type: array, items: {type: string}}}
        cited_by_count: {type: integer}
        urls: {type: array, items: {type: string}}
        extra: {type: object}
    Contributor:
      type: object
      properties:
        name: {type: string}
        role: {type: string}
        orcid: {type: string}
        author_id: {type: integer}
    GoldenRecord:
      type: object
      required: [id, work_id, version, members]
      properties:
        id: {type: string, format: uuid}
        work_id: {type: string, format: uuid}
        version: {type: integer}
        members: {type: array, items: {$ref: '#/components/schemas/GoldenMember'}}
        url: {type: string}
        related_urls: {type: array, items: {type: string}}
        provenance: {type: object, additionalProperties: {type: string, format: uuid}}
        alternatives: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Alternative'}}}
      allOf: [{$ref: '#/components/schemas/Record'}]
    GoldenMember:
      type: object
      required: [id, source, source_id]
      properties:
        id: {type: string, format: uuid}
        source: {type: string}
        source_id: {type: string}
    Alternative:
      type: object
      required: [value, member_id]
      properties:
        value: {}
        member_id: {type: string, format: uuid}
    Authority:
      type: object
      required: [name]
      properties:
        name: {type: string}
        tier: {type: string}
        identifiers: {type: object, additionalProperties: {type: array, items: {type: string}}}
        birth_year: {type: integer}
        death_year: {type: integer}
        aliases: {type: array, items: {type: string}}
        occupations: {type: array, items: {type: string}}
        works: {type: array, items: {type: string}}
        extra: {type: object}
        created_at: {type: string, format: date-time}
    File:
      type: object
      properties:
        source: {type: string}
        source_id: {type: string}
        kind: {type: string}
        sha1: {type: string}
        sha256: {type: string}
        md5: {type: string}
        size: {type: integer}
        mimetype: {type: string}
        urls: {type: array, items: {type: string}}
        record_ids: {type: array, items: {type: string}}
        extra: {type: object}
    VersionedRecord:
      description: Without a record, it was deleted.
      type: object
      required: [id, version]
      properties:
        id: {type: string, format: uuid}
        version: {type: integer}
        record: {$ref: '#/components/schemas/Record'}
    VersionedAuthority:
      description: Without an authority, it was deleted.
      type: object
      required: [entity_type, id, version]
      properties:
        entity_type: {$ref: '#/components/schemas/EntityType'}
        id: {type: integer}
        version: {type: integer}
        authority: {$ref: '#/components/schemas/Authority'}
    VersionedFile:
      type: object
      required: [id, version]
      properties:
        id: {type: string, format: uuid}
        version: {type: integer}
        file: {$ref: '#/components/schemas/File'}
    Proposal:
      type: object
      required: [id, kind, entity_type, confidence, rule, rule_version, master_id, members, evidence]
      properties:
        id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
        confidence: {enum: [certain, likely]}
        rule: {type: string}
        rule_version: {type: string}
        master_id: {$ref: '#/components/schemas/Id'}
        members: {type: array, items: {$ref: '#/components/schemas/ProposalMember'}}
        evidence: {type: array, items: {$ref: '#/components/schemas/Evidence'}}
    ProposalMember:
      type: object
      required: [id, version]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        version: {type: integer}
        record: {$ref: '#/components/schemas/Record'}
        authority: {$ref: '#/components/schemas/Authority'}
        book_count: {type: integer}
        file: {$ref: '#/components/schemas/File'}
    Evidence:
      type: object
      required: [a, b, rule, explanation, fields]
      properties:
        a: {$ref: '#/components/schemas/Id'}
        b: {$ref: '#/components/schemas/Id'}
        rule: {type: string}
        explanation: {type: string}
        fields: {type: array, items: {$ref: '#/components/schemas/FieldEvidence'}}
    FieldEvidence:
      type: object
      required: [field, state]
      properties:
        field: {type: string}
        state: {enum: [agrees, close, missing, conflicts]}
        detail: {type: string}
    Withdrawal:
      type: object
      required: [proposal_id, stale, reason]
      properties:
        proposal_id: {type: string, format: uuid}
        stale: {type: boolean}
        reason: {type: string}
    StatusChange:
      type: object
      required: [proposal_id, status, kind, entity_type, member_ids]
      properties:
        proposal_id: {type: string, format: uuid}
        status: {enum: [OPEN, APPROVED, APPLIED, FAILED, REJECTED, SUPERSEDED, UNDONE]}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
        member_ids: {type: array, items: {$ref: '#/components/schemas/Id'}}
    Merge:
      type: object
      required: [id, proposal_id, kind, entity_type, members, policy, decided_by, decided_at]
      properties:
        id: {type: string, format: uuid}
        proposal_id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
        master_id: {$ref: '#/components/schemas/Id'}
        members: {type: array, items: {$ref: '#/components/schemas/MergeMember'}}
        policy: {enum: [best-of, keep-primary]}
        fields: {type: object, additionalProperties: {$ref: '#/components/schemas/Id'}}
        evidence: {type: object}
        decided_by: {type: string}
        decided_at: {type: string, format: date-time}
        note: {type: string}
    MergeMember:
      type: object
      required: [id]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        version: {type: integer}
    Revocation:
      type: object
      required: [merge_id, proposal_id, kind, entity_type]
      properties:
        merge_id: {type: string, format: uuid}
        proposal_id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
    Distinction:
      description: The members are distinct from each other, and from each of the others.
      type: object
      required: [id, proposal_id, kind, entity_type, members, others]
      properties:
        id: {type: string, format: uuid}
        proposal_id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
        members: {type: array, items: {$ref: '#/components/schemas/Id'}}
        others: {type: array, items: {$ref: '#/components/schemas/Id'}}
    MergeOutcome:
      description: Every group that was touched, as it now stands. The ids are absent if no decision caused the change.
      type: object
      required: [kind, entity_type, groups]
      properties:
        merge_id: {type: string, format: uuid}
        proposal_id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/Kind'}
        entity_type: {$ref: '#/components/schemas/EntityType'}
        groups: {type: array, items: {$ref: '#/components/schemas/Group'}}
    Group:
      description: A master and all that lead to it. For a work, its id and its source records.
      type: object
      required: [entity_type, master_id, member_ids]
      properties:
        entity_type: {$ref: '#/components/schemas/EntityType'}
        master_id: {$ref: '#/components/schemas/Id'}
        member_ids: {type: array, items: {$ref: '#/components/schemas/Id'}}
        record: {$ref: '#/components/schemas/GoldenRecord'}
        authority: {$ref: '#/components/schemas/Authority'}
        file: {$ref: '#/components/schemas/File'}
    Failure:
      type: object
      required: [merge_id, proposal_id, error, reason]
      properties:
        merge_id: {type: string, format: uuid}
        proposal_id: {type: string, format: uuid}
        error: {type: string}
        reason: {type: string}
    ApiToken:
      type: object
      required: [name, hash, role, revoked]
      properties:
        name: {type: string}
        hash: {type: string}
        role: {enum: [reader, writer, reviewer, admin]}
        revoked: {type: boolean}
