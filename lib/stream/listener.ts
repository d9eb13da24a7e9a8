import type {
  AttlistDeclaration,
  ElementDeclaration,
  EntityDeclaration,
  NotationDeclaration,
} from '../dtd/declarations.js';
import { optionsOf } from '../errors/kind-of.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { chunksOf, throwIfAborted, type StreamOptions, type StreamSource } from './chunks.js';
import { EventReader, type StreamEvent } from './events.js';

/* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are there for subclasses */

/**
 * A base for the listeners of `parseStream`. Each method does nothing: override those that you need,
 * or pass a plain object that has them. A promise that one returns is awaited.
 */
export class StreamListener {
  /** Is called when an element starts. */
  tagStart(_name: string, _attributes: Attribute[]): unknown {
    return;
  }

  /** Is called when an element ends. For `<a/>`, that is right after it starts. */
  tagEnd(_name: string): unknown {
    return;
  }

  /** One whole run of text. */
  text(_text: string): unknown {
    return;
  }

  /** Is called for a CDATA section. */
  cdata(_text: string): unknown {
    return;
  }

  /** Is called for a comment, in the DTD too. */
  comment(_text: string): unknown {
    return;
  }

  /** Is called for a processing instruction, in the DTD too. */
  instruction(_target: string, _data: string): unknown {
    return;
  }

  /** Is called for the XML declaration. */
  xmlDecl(_version?: string, _encoding?: string, _standalone?: 'yes' | 'no'): unknown {
    return;
  }

  /** Is called when the doctype starts. Its declarations follow. */
  doctype(_name: string, _publicId?: string, _systemId?: string): unknown {
    return;
  }

  /** Is called when the doctype ends. */
  doctypeEnd(): unknown {
    return;
  }

  /** Is called for an `<!ELEMENT>`. */
  elementDecl(_declaration: ElementDeclaration): unknown {
    return;
  }

  /** Is called for an `<!ATTLIST>`. */
  attlistDecl(_declaration: AttlistDeclaration): unknown {
    return;
  }

  /** Is called for an `<!ENTITY>`. */
  entityDecl(_declaration: EntityDeclaration): unknown {
    return;
  }

  /** Is called for a `<!NOTATION>`. */
  notationDecl(_declaration: NotationDeclaration): unknown {
    return;
  }

  /** Is called for a `%name;` between declarations. */
  entity(_name: string): unknown {
    return;
  }
}

/** Calls the listener's method for an event, and returns the method's result. */
export function notify(listener: Partial<StreamListener>, event: StreamEvent): unknown {
  switch (event.type) {
    case 'startElement':
      return listener.tagStart?.(event.name, event.attributes);
    case 'endElement':
      return listener.tagEnd?.(event.name);
    case 'text':
      return listener.text?.(event.text);
    case 'cdata':
      return listener.cdata?.(event.text);
    case 'comment':
      return listener.comment?.(event.text);
    case 'instruction':
      return listener.instruction?.(event.target, event.data);
    case 'xmlDecl':
      return listener.xmlDecl?.(event.version, event.encoding, event.standalone);
    case 'startDoctype':
      return listener.doctype?.(event.name, event.publicId, event.systemId);
    case 'endDoctype':
      return listener.doctypeEnd?.();
    case 'elementDecl':
      return listener.elementDecl?.(event);
    case 'attlistDecl':
      return listener.attlistDecl?.(event);
    case 'entityDecl':
      return listener.entityDecl?.(event);
    case 'notationDecl':
      return listener.notationDecl?.(event);
    case 'parameterEntity':
      return listener.entity?.(event.name);
    case 'endDocument':
      return undefined;
  }
}

/** Reads a document to its end, and calls the listener's methods on the way. */
export async function parseStream(
  source: StreamSource,
  listener: Partial<StreamListener>,
  options?: StreamOptions,
): Promise<void> {
  options = optionsOf(options, 'parseStream');
  const reader = new EventReader(options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let wait; (wait = notifyUntilWait(reader, listener, options)) !== undefined;) await wait;
  }
}

/**
 * Delivers the available events until a method returns a promise. V8 optimises this loop better as
 * a separate function.
 */
function notifyUntilWait(
  reader: EventReader,
  listener: Partial<StreamListener>,
  { signal }: StreamOptions,
): PromiseLike<unknown> | undefined {
  for (let event; (event = reader.next()) !== undefined;) {
    throwIfAborted(signal);
    const result = notify(listener, event);
    if (typeof result === 'object' && result !== null && 'then' in result) {
      return result as PromiseLike<unknown>;
    }
  }
  return undefined;
}
