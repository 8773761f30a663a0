// The order of the speed workloads, whose id must pass a check that waits.
export type Verify = (input: unknown) => Promise<unknown>;

/** The one id that the check rejects. */
export const SOLD_OUT = -1;

const STATUSES = ['open', 'paid', 'shipped', 'cancelled'] as const;

const isAvailable = (id: number): Promise<boolean> => Promise.resolve(id !== SOLD_OUT);

async function decant(): Promise<Verify> {
  const d = await import('@decant/all');
  const { number, object, string } = d;
  const maybe = d.optional(string);
  const order = object({
    id: d.refineAsync(number, isAvailable, 'Sold out'),
    status: d.oneOf(STATUSES),
    customer: object({
      id: number,
      name: string,
      phone: maybe,
      address: object({ street: string, city: string, zip: string, region: maybe }),
    }),
    lines: d.array(object({ sku: string, quantity: number, price: number, note: maybe })),
    coupon: maybe,
    trackingCode: d.nullable(string),
    gift: d.boolean,
  });
  return (input) => d.verifyAsync(order, input);
}

async function zod(): Promise<Verify> {
  const z = await import('zod');
  const [number, string, maybe] = [z.number(), z.string(), z.optional(z.string())];
  const order = z.object({
    id: number.refine(isAvailable, 'Sold out'),
    status: z.enum(STATUSES),
    customer: z.object({
      id: number,
      name: string,
      phone: maybe,
      address: z.object({ street: string, city: string, zip: string, region: maybe }),
    }),
    lines: z.array(z.object({ sku: string, quantity: number, price: number, note: maybe })),
    coupon: maybe,
    trackingCode: z.nullable(string),
    gift: z.boolean(),
  });
  return (input) => order.parseAsync(input);
}

async function valibot(): Promise<Verify> {
  const v = await import('valibot');
  const [number, string, maybe] = [v.number(), v.string(), v.optional(v.string())];
  const order = v.objectAsync({
    id: v.pipeAsync(number, v.checkAsync(isAvailable, 'Sold out')),
    status: v.picklist(STATUSES),
    customer: v.object({
      id: number,
      name: string,
      phone: maybe,
      address: v.object({ street: string, city: string, zip: string, region: maybe }),
    }),
    lines: v.array(v.object({ sku: string, quantity: number, price: number, note: maybe })),
    coupon: maybe,
    trackingCode: v.nullable(string),
    gift: v.boolean(),
  });
  return (input) => v.parseAsync(order, input);
}

/** Each loads its library alone. */
export const verifiers: Readonly<Record<'decant' | 'zod' | 'valibot', () => Promise<Verify>>> = {
  decant,
  zod,
  valibot,
};
