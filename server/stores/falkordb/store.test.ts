import { sharedFalkor, uniqueName } from '@/testing/falkordb';
import { storeContract } from '@/testing/store-contract';
import { falkorStore } from './store';

storeContract('FalkorDB', async () => falkorStore((await sharedFalkor()).connection, uniqueName()));
