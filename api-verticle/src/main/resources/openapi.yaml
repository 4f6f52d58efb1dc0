# 3.0.3, not 3.1: the tools that compare two contracts miss changes of type and length in 3.1.
openapi: 3.0.3
info:
  title: Broadsheet API
  version: "1"
  description: >-
    Read what a site has published, and manage it when signed in. Errors are RFC 9457 problem
    details with a stable `code`. Every reply has an `X-Request-Id` header, and every GET also
    answers HEAD.
servers:
  - url: /api
security:
  - session: []
tags:
  - name: Reading
    description: What is published. Open to anyone.
  - name: Accounts
    description: Signing in and out.
  - name: Entries
    description: Working copies, and publishing them.
  - name: Site
    description: The site as a whole.

paths:
  /content:
    get:
      operationId: listPublished
      summary: List published entries of every type
      tags: [Reading]
      security: []
      parameters:
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - $ref: "#/components/parameters/PublishedOrder"
        - $ref: "#/components/parameters/Keyword"
        - $ref: "#/components/parameters/PublishedSearch"
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
        - $ref: "#/components/parameters/TagFilter"
        - $ref: "#/components/parameters/AuthorFilter"
      responses:
        "200": { $ref: "#/components/responses/PublishedEntries" }
        default: { $ref: "#/components/responses/Problem" }

  /content/{type}:
    get:
      operationId: listPublishedOfType
      summary: List published entries of one type
      tags: [Reading]
      security: []
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - $ref: "#/components/parameters/PublishedOrder"
        - $ref: "#/components/parameters/Keyword"
        - $ref: "#/components/parameters/PublishedSearch"
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
        - $ref: "#/components/parameters/TagFilter"
        - $ref: "#/components/parameters/AuthorFilter"
      responses:
        "200": { $ref: "#/components/responses/PublishedEntries" }
        default: { $ref: "#/components/responses/Problem" }

  /content/{type}/{slug}:
    get:
      operationId: getPublished
      summary: Read a published entry
      tags: [Reading]
      security: []
      parameters:
        - $ref: "#/components/parameters/Type"
        - name: slug
          in: path
          required: true
          description: In any case, with composed or decomposed accents.
          schema: { type: string }
        - $ref: "#/components/parameters/Subset"
      responses:
        "200":
          description: The entry as it was last published.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PublishedEntry" }
        default: { $ref: "#/components/responses/Problem" }

  /tags:
    get:
      operationId: listPublicTags
      summary: List the tags of published entries
      tags: [Reading]
      security: []
      parameters:
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - $ref: "#/components/parameters/BylineOrder"
        - $ref: "#/components/parameters/Keyword"
        - $ref: "#/components/parameters/BylineSearch"
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
        - $ref: "#/components/parameters/SlugFilter"
      responses:
        "200": { $ref: "#/components/responses/CountedBylines" }
        default: { $ref: "#/components/responses/Problem" }

  /authors:
    get:
      operationId: listAuthors
      summary: List the authors of published entries
      tags: [Reading]
      security: []
      parameters:
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - $ref: "#/components/parameters/BylineOrder"
        - $ref: "#/components/parameters/Keyword"
        - $ref: "#/components/parameters/BylineSearch"
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
        - $ref: "#/components/parameters/SlugFilter"
      responses:
        "200": { $ref: "#/components/responses/CountedBylines" }
        default: { $ref: "#/components/responses/Problem" }

  /site:
    get:
      operationId: getSite
      summary: Read the site's settings
      tags: [Site]
      security: []
      responses:
        "200":
          description: The settings.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Site" }
        default: { $ref: "#/components/responses/Problem" }

  /health:
    get:
      operationId: getHealth
      summary: Check that the API reaches PostgreSQL and Redis
      tags: [Site]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        default: { $ref: "#/components/responses/Problem" }

  /setup:
    post:
      operationId: setUp
      summary: Make the first admin, and sign in
      description: Works once, with the token of the link that the server printed at start.
      tags: [Accounts]
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [token, name, email, password]
              properties:
                token: { type: string, maxLength: 100 }
                siteTitle: { type: string, maxLength: 150 }
                name: { type: string, maxLength: 150 }
                email: { type: string, maxLength: 300 }
                password: { type: string, description: 12 to 256 characters. }
      responses:
        "201": { $ref: "#/components/responses/Me" }
        default: { $ref: "#/components/responses/Problem" }

  /login:
    post:
      operationId: login
      summary: Sign in
      description: Sets the `sid` cookie to a new session, which ends after 8 hours without use.
      tags: [Accounts]
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [email, password]
              properties:
                email: { type: string, maxLength: 300 }
                password: { type: string, maxLength: 1024 }
      responses:
        "200": { $ref: "#/components/responses/Me" }
        default: { $ref: "#/components/responses/Problem" }

  /logout:
    post:
      operationId: logout
      summary: Sign out
      description: Ends the session and removes the cookie. Without a session it does nothing.
      tags: [Accounts]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        default: { $ref: "#/components/responses/Problem" }

  /me:
    get:
      operationId: me
      summary: Read the signed-in user
      tags: [Accounts]
      responses:
        "200": { $ref: "#/components/responses/Me" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}:
    get:
      operationId: listEntries
      summary: List working copies
      tags: [Entries]
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - name: orderBy
          in: query
          explode: false
          description: >-
            `updatedAt`, `createdAt`, `publishedAt`, `title` or `slug`, each with `-asc` or `-desc`.
            By default `updatedAt-desc`.
          schema: { $ref: "#/components/schemas/Words" }
        - $ref: "#/components/parameters/Keyword"
        - name: search
          in: query
          description: Where the keyword is looked for, one of `id`, `title`, `slug` and `body`, or `all`.
          schema: { type: string, default: all }
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
        - name: status
          in: query
          explode: false
          description: Keeps the entries with any of these statuses.
          schema:
            type: array
            items: { $ref: "#/components/schemas/Status" }
        - $ref: "#/components/parameters/TagFilter"
        - $ref: "#/components/parameters/AuthorFilter"
      responses:
        "200":
          description: A page of working copies.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [data, pagination]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/Entry" } }
                  pagination: { $ref: "#/components/schemas/Pagination" }
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createEntry
      summary: Create a draft
      tags: [Entries]
      parameters:
        - $ref: "#/components/parameters/Type"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                title: { $ref: "#/components/schemas/Title" }
                slug: { $ref: "#/components/schemas/WantedSlug" }
                format: { $ref: "#/components/schemas/Format" }
                body: { $ref: "#/components/schemas/Body" }
                excerpt: { $ref: "#/components/schemas/Blurb" }
                seoTitle: { $ref: "#/components/schemas/Title" }
                seoDescription: { $ref: "#/components/schemas/Blurb" }
                tags: { $ref: "#/components/schemas/TagNames" }
                authors: { $ref: "#/components/schemas/AuthorIds" }
      responses:
        "201": { $ref: "#/components/responses/Entry" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}/{id}:
    parameters:
      - $ref: "#/components/parameters/Type"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getEntry
      summary: Read a working copy
      tags: [Entries]
      responses:
        "200": { $ref: "#/components/responses/Entry" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: editEntry
      summary: Edit a working copy
      description: >-
        Fields that are left out stay as they are. Readers see none of it until the next publish.
        If the entry is no longer at `version`, the answer is `VERSION_CONFLICT`.
      tags: [Entries]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [version]
              properties:
                version: { $ref: "#/components/schemas/Version" }
                title: { $ref: "#/components/schemas/Title" }
                slug: { $ref: "#/components/schemas/WantedSlug" }
                format: { $ref: "#/components/schemas/Format" }
                body: { $ref: "#/components/schemas/Body" }
                excerpt: { $ref: "#/components/schemas/Blurb" }
                seoTitle: { $ref: "#/components/schemas/Title" }
                seoDescription: { $ref: "#/components/schemas/Blurb" }
                tags: { $ref: "#/components/schemas/TagNames" }
                authors: { $ref: "#/components/schemas/AuthorIds" }
      responses:
        "200": { $ref: "#/components/responses/Entry" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: deleteEntry
      summary: Delete an entry
      tags: [Entries]
      responses:
        "204": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}/{id}/publish:
    parameters:
      - $ref: "#/components/parameters/Type"
      - $ref: "#/components/parameters/Id"
    post:
      operationId: publishEntry
      summary: Publish the working copy, now or later
      description: >-
        Without `at`, an entry that has been public before keeps its date. A future `at` hides the
        entry until then, when the working copy of that moment is published.
      tags: [Entries]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                at:
                  type: string
                  format: date-time
                  description: A future time schedules the entry, and a past one backdates it.
                version: { $ref: "#/components/schemas/Version" }
      responses:
        "200": { $ref: "#/components/responses/Entry" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}/{id}/unpublish:
    parameters:
      - $ref: "#/components/parameters/Type"
      - $ref: "#/components/parameters/Id"
    post:
      operationId: unpublishEntry
      summary: Make a published or scheduled entry a draft
      tags: [Entries]
      responses:
        "200": { $ref: "#/components/responses/Entry" }
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    session:
      type: apiKey
      in: cookie
      name: sid

  parameters:
    Type:
      name: type
      in: path
      required: true
      description: "`posts` or `pages`."
      schema: { type: string }
    Id:
      name: id
      in: path
      required: true
      schema: { $ref: "#/components/schemas/Id" }
    Page:
      name: page
      in: query
      description: The page's number. Not together with `cursor`.
      schema: { type: integer, minimum: 1, maximum: 1000000 }
    Cursor:
      name: cursor
      in: query
      description: The `nextCursor` of the page before. Unlike `page`, it is not shifted by new items.
      schema: { type: string }
    PageSize:
      name: pageSize
      in: query
      schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
    Keyword:
      name: keyword
      in: query
      description: Text to find. None of its characters is special.
      schema: { type: string, maxLength: 200 }
    Subset:
      name: subset
      in: query
      description: How much of each item is read. By default `summary` in a list, and `full` for one item.
      schema: { type: string, enum: [summary, full] }
    QueryMode:
      name: queryMode
      in: query
      description: Whether the items are wanted, their number, or both.
      schema: { type: string, enum: [list, count, both], default: both }
    PublishedOrder:
      name: orderBy
      in: query
      explode: false
      description: >-
        `publishedAt`, `updatedAt`, `title` or `slug`, each with `-asc` or `-desc`.
        By default `publishedAt-desc`.
      schema: { $ref: "#/components/schemas/Words" }
    PublishedSearch:
      name: search
      in: query
      description: Where the keyword is looked for, one of `title`, `slug` and `body`, or `all`.
      schema: { type: string, default: all }
    BylineOrder:
      name: orderBy
      in: query
      explode: false
      description: "`name`, `slug` or `count`, each with `-asc` or `-desc`. By default `name-asc`."
      schema: { $ref: "#/components/schemas/Words" }
    BylineSearch:
      name: search
      in: query
      description: Where the keyword is looked for, `name` or `slug`, or `all`.
      schema: { type: string, default: all }
    TagFilter:
      name: tag
      in: query
      explode: false
      description: Keeps the entries with any of these tags, by slug.
      schema: { $ref: "#/components/schemas/Words" }
    AuthorFilter:
      name: author
      in: query
      explode: false
      description: Keeps the entries by any of these authors, by slug.
      schema: { $ref: "#/components/schemas/Words" }
    SlugFilter:
      name: slug
      in: query
      explode: false
      description: Keeps the items with any of these slugs.
      schema: { $ref: "#/components/schemas/Words" }

  responses:
    Problem:
      description: Why the request failed.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Done:
      description: Done.
    Ok:
      description: All is well.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [ok]
            properties:
              ok: { type: boolean }
    Me:
      description: The signed-in user.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [ok, user]
            properties:
              ok: { type: boolean }
              user: { $ref: "#/components/schemas/User" }
    Entry:
      description: The working copy.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Entry" }
    PublishedEntries:
      description: A page of published entries.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [data, pagination]
            properties:
              data: { type: array, items: { $ref: "#/components/schemas/PublishedEntry" } }
              pagination: { $ref: "#/components/schemas/Pagination" }
    CountedBylines:
      description: A page of tags or authors.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [data, pagination]
            properties:
              data: { type: array, items: { $ref: "#/components/schemas/CountedByline" } }
              pagination: { $ref: "#/components/schemas/Pagination" }

  schemas:
    Id: { type: string, format: uuid }
    Time: { type: string, format: date-time }
    Words:
      type: array
      maxItems: 50
      items: { type: string }
    Version:
      type: integer
      minimum: 1
      maximum: 2147483647
      description: Rises with each edit, and with nothing else.
    Status: { type: string, enum: [draft, scheduled, published] }
    Format:
      type: string
      enum: [markdown, html]
      description: The language of the body. A new entry's is `markdown` unless given.
    Title: { type: string, maxLength: 300 }
    Blurb: { type: string, maxLength: 1000 }
    Body:
      type: string
      maxLength: 1000000
      description: Kept exactly as it is sent.
    WantedSlug:
      type: string
      maxLength: 1200
      description: >-
        Reduced to letters, digits, hyphens and underscores, and numbered if it is taken. Left out
        or empty, it follows the title until the entry is first published.
    TagNames:
      type: array
      maxItems: 50
      description: Names, in any case. A new name makes a new tag.
      items: { type: string, maxLength: 100 }
    AuthorIds:
      type: array
      minItems: 1
      maxItems: 20
      description: Ids of users. A new entry's author is its creator unless given.
      items: { $ref: "#/components/schemas/Id" }

    Problem:
      type: object
      additionalProperties: false
      required: [type, title, status, detail, code, requestId, retryable]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        code: { type: string, pattern: "^[A-Z_]+$", description: What programs should test. }
        requestId: { type: string }
        retryable: { type: boolean, description: Whether the same request may succeed later. }
        issues:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [path, message]
            properties:
              path: { type: string, description: "A parameter or a field, such as `tags.2`." }
              message: { type: string }

    Pagination:
      type: object
      additionalProperties: false
      required: [page, pageSize, total, totalPages, nextCursor]
      properties:
        page: { type: integer, nullable: true, description: Null when the list is read by cursor. }
        pageSize: { type: integer }
        total: { type: integer, nullable: true, description: "Null with `queryMode=list`." }
        totalPages: { type: integer, nullable: true }
        nextCursor: { type: string, nullable: true, description: Null on the last page. }

    Site:
      type: object
      additionalProperties: false
      required: [title, description, language, timeZone, postsPerPage]
      properties:
        title: { type: string }
        description: { type: string }
        language: { type: string }
        timeZone: { type: string }
        postsPerPage: { type: integer }

    User:
      type: object
      additionalProperties: false
      required: [id, email, name, role]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        email: { type: string }
        name: { type: string }
        role: { type: string, enum: [admin] }

    Byline:
      type: object
      description: A tag or an author.
      additionalProperties: false
      required: [id, name, slug]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { type: string }
        slug: { type: string }

    CountedByline:
      type: object
      additionalProperties: false
      required: [id, name, slug, count]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        name: { type: string }
        slug: { type: string }
        count: { type: integer, description: The number of its entries. }

    Entry:
      type: object
      description: A working copy. The fields from `format` on are in the `full` subset only.
      additionalProperties: false
      required:
        [id, type, title, slug, url, status, version, hasUnpublishedChanges, tags, authors, publishedAt, createdAt, updatedAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        type: { type: string }
        title: { type: string }
        slug: { type: string }
        url: { type: string, description: "The path that publishing gives it, percent-encoded." }
        status: { $ref: "#/components/schemas/Status" }
        version: { $ref: "#/components/schemas/Version" }
        hasUnpublishedChanges: { type: boolean, description: Whether readers see an older version. }
        tags: { type: array, items: { $ref: "#/components/schemas/Byline" } }
        authors: { type: array, items: { $ref: "#/components/schemas/Byline" } }
        publishedAt: { type: string, format: date-time, nullable: true }
        createdAt: { $ref: "#/components/schemas/Time" }
        updatedAt: { $ref: "#/components/schemas/Time" }
        format: { $ref: "#/components/schemas/Format" }
        body: { type: string }
        html: { type: string, description: "The body, rendered and sanitised." }
        excerpt: { type: string }
        seoTitle: { type: string }
        seoDescription: { type: string }

    PublishedEntry:
      type: object
      description: An entry as it was last published. The fields from `html` on are in the `full` subset only.
      additionalProperties: false
      required: [id, type, title, slug, url, excerpt, readingMinutes, tags, authors, publishedAt, updatedAt]
      properties:
        id: { $ref: "#/components/schemas/Id" }
        type: { type: string }
        title: { type: string }
        slug: { type: string }
        url: { type: string, description: "Its path on the site, percent-encoded." }
        excerpt: { type: string, description: "Plain text, from the writer or else from the body." }
        readingMinutes: { type: integer }
        tags: { type: array, items: { $ref: "#/components/schemas/Byline" } }
        authors: { type: array, items: { $ref: "#/components/schemas/Byline" } }
        publishedAt: { $ref: "#/components/schemas/Time" }
        updatedAt: { $ref: "#/components/schemas/Time" }
        html: { type: string, description: "The body, rendered and sanitised." }
        seoTitle: { type: string }
        seoDescription: { type: string }
