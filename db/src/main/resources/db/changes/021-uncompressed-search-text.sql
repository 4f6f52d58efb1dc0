--liquibase formatted sql

--changeset broadsheet:uncompressed-search-text
-- Compressing these took a tenth of an import, and saved about 1 kB a post. Stored rows stay as they are.
ALTER TABLE publications ALTER words SET STORAGE EXTERNAL, ALTER plain_text SET STORAGE EXTERNAL;
--rollback ALTER TABLE publications ALTER words SET STORAGE EXTENDED, ALTER plain_text SET STORAGE EXTENDED;
