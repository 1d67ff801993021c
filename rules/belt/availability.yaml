# What the tables do not say about the belts of the first choice.
topic: belt

rules:
  - id: belt.no-belt-listed
    when:
      - first: [module, rod]
      - not: {first_belt: [module, rod]}
      - not: any_table
      - industry: $industry
      - industry_table: [industry]
    then: {warning: {code: no-belt, level: caution}}
    says: The guide lists no belt in {module} for {industry} that suits this duty. Ask Habasit for one.
    source: habasit-6031/applications

  - id: belt.no-belt-anywhere
    when:
      - first: [module, rod]
      - any_table
      - not: belt
      - not: {first_belt: [module, rod]}
    then: {warning: {code: no-belt, level: caution}}
    says: The guide lists no belt in {module} that suits this duty. Ask Habasit for one.
    source: habasit-6031/applications

  - id: belt.no-industry
    when:
      - first: [module, rod]
      - first_belt: [module, rod]
      - not: industry
      - not: belt
    then: {warning: {code: other-industries, level: note}}
    says: No industry or goods are known, so the belts come from all of the guide's tables.
    source: habasit-6031/applications

  - id: belt.industry-without-table
    when:
      - first: [module, rod]
      - first_belt: [module, rod]
      - industry: $industry
      - not: {industry_table: [industry]}
    then: {warning: {code: other-industries, level: note}}
    says: None of the guide's application tables covers this trade ({industry}); these belts are listed for others.
    source: habasit-6031/applications

  - id: belt.belts-of-other-industries
    when:
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - not: belt
      - industry: $industry
      - industry_table: [industry]
      - not: {in_own_table: [module, belt]}
    then: {warning: {code: other-industries, level: caution}}
    says: "{belt} is listed in {module} for other industries, not for {industry}. Confirm it with Habasit."
    source: habasit-6031/applications

  - id: belt.named-belt-not-listed
    when:
      - first: [module, rod]
      - option: [module, rod, process: listing.unlisted]
    then: {warning: {code: belt-not-listed, level: caution}}
    says: "{@option}"
    source: habasit-6031/applications

  - id: belt.named-belt-not-for-industry
    when:
      - first
      - belt: $belt
      - industry: $industry
      - industry_table: [industry, table]
      - not: {application: [table, belt]}
    then: {warning: {code: belt-not-for-industry, level: caution}}
    says: The {table} table does not list {belt}.
    source: habasit-6031/applications

  - id: belt.named-belt-not-described
    when:
      - asked
      - belt: $belt
      - not: {belt_type: [belt]}
    then: {warning: {code: newer-belt, level: alert}}
    says: "{belt} is newer than the guide, so nothing is known of its materials or layout. It is not checked."
    source: habasit-6031/range

  - id: belt.closed-hinge-on-food
    when:
      - calls_for: food
      - first: [module, rod]
      - first_belt: [module, rod, belt]
      - hinge: [belt, hinge: closed]
      - not: {usual_goods: container}
    then: {warning: {code: closed-hinge, level: caution}}
    says: "{belt} has a closed hinge, which is harder to clean than the open one meant for food."
    source: habasit-6031/features

  - id: belt.no-process-data
    when:
      - first
      - process: $process
      - not: process_known
      - not: {process_needs: [process]}
      - not: {process_setting: [process]}
      - not: {process_hazard: [process]}
    then: {warning: {code: process-unknown, level: note}}
    says: No table names belts for {process} in this industry, so the belts are not ranked by it.
    source: policy/belt-ranking

  - id: belt.no-belt-for-process
    when:
      - first: [module, rod]
      - first_belt: [module, rod, belt, process: listing.not_named]
      - not: {as_wished: $belt}
      - process: $process
    then: {warning: {code: not-for-process, level: caution}}
    says: "{belt} is not among the belts that are named for {process}."
    source: policy/belt-ranking

  - id: belt.newer-belts
    when:
      - first
      - process: $process
      - process_belts: [industry: $listed_for, process, newer]
      - not: {industry: $industry}
        where: industry != listed_for
      - each: {belt: newer}
      - list: {belts: belt}
        per: [process]
    then: {warning: {code: newer-types, level: note}}
    says: "Newer types for {process}, with no material data and so not ranked: {belts}."
    source: policy/belt-ranking

  - id: belt.spiral
    when:
      - process: $process
      - process_implies: [process, feature: spiral]
    then: {warning: {code: spiral, level: caution}}
    says: A spiral is a special design. Have Habasit's spiral specialists lay it out.
    source: habasit-6031/spirals
